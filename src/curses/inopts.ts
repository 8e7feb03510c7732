// inopts(3X): how keys are read.
import { OK } from "./constants.js";
import { between, flag, int } from "./core/arguments.js";
import type { Keyboard } from "./core/keyboard.js";
import { optionSetter } from "./core/options.js";
import { forms, onScreen, onWindow } from "./core/routine.js";
import type { Window } from "./core/window.js";
import type { Flag } from "./types.js";

const TENTH = 100;

function modeSetter(modes: Partial<Keyboard>): () => number {
  return onScreen([], ({ keyboard }) => {
    Object.assign(keyboard, modes);
    return OK;
  });
}

function setDelay(win: Window, delay: number): number {
  win.delay = delay;
  return OK;
}

export const cbreak = modeSetter({ cbreak: true, halfDelay: 0 });
export const nocbreak = modeSetter({ cbreak: false, halfDelay: 0 });
export const echo = modeSetter({ echo: true });
export const noecho = modeSetter({ echo: false });
export const nl = modeSetter({ nl: true });
export const nonl = modeSetter({ nl: false });

// No key raises a signal or stops output here, which is all that sets raw mode apart.
export { cbreak as raw, nocbreak as noraw };

export const halfdelay = onScreen([between(1, 255)], ({ keyboard }, tenths: number): number => {
  keyboard.cbreak = true;
  keyboard.halfDelay = tenths * TENTH;
  return OK;
});

export const keypad = optionSetter("keypad");
export const notimeout = optionSetter("noTimeout");
export const nodelay = onWindow([flag], (win, bf: Flag) => setDelay(win, bf ? 0 : -1));
export const [timeout, wtimeout] = forms([int], setDelay);

// A queue has no interrupt key and no parity bit. Programs call these by habit, so they are accepted.
export const intrflush = onWindow([flag], (_, _bf: Flag): number => OK);
export const meta = onWindow([flag], (_, _bf: Flag): number => OK);
