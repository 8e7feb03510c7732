// curses_variables(3X): live bindings that follow the current screen.
import { OK } from "./constants.js";
import { between } from "./core/arguments.js";
import { makeCurrent } from "./core/current.js";
import { EXTENSION, onScreen } from "./core/routine.js";

export { COLOR_PAIRS, COLORS, COLS, curscr, LINES, stdscr, TABSIZE } from "./core/current.js";

export const set_tabsize = onScreen(
  [between(1, 0x7fff)],
  (screen, size: number): number => {
    screen.tabSize = size;
    makeCurrent(screen);
    return OK;
  },
  EXTENSION,
);
