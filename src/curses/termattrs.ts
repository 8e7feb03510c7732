// termattrs(3X): what the terminal is and can do.
import { A_ALTCHARSET, A_BLINK, A_BOLD, A_COLOR, A_DIM, A_REVERSE, A_STANDOUT, A_UNDERLINE } from "./constants.js";
import { ERASE, KILL } from "./core/input.js";
import { onScreen, PREDICATE } from "./core/routine.js";

const SUPPORTED = A_STANDOUT | A_UNDERLINE | A_REVERSE | A_BLINK | A_DIM | A_BOLD | A_ALTCHARSET;

export const termattrs = onScreen([], ({ colors }) => SUPPORTED | (colors.started ? A_COLOR : 0));
export const termname = onScreen([], ({ term }): string => term);
export const longname = onScreen([], ({ terminal }) => terminal.longName);
export const erasechar = onScreen([], (): number => ERASE);
export const killchar = onScreen([], (): number => KILL);
export const has_ic = onScreen([], () => true, PREDICATE);
export const has_il = onScreen([], () => true, PREDICATE);

export { termattrs as term_attrs };
