// wresize(3X) and resizeterm(3X): changing the size of a window, or of the screen after the card's has changed.
import { ERR, OK } from "./constants.js";
import { between, int } from "./core/arguments.js";
import { makeCurrent } from "./core/current.js";
import { resize } from "./core/resize.js";
import { EXTENSION, onScreen, onWindow } from "./core/routine.js";
import { KEY_RESIZE } from "./key-codes.js";

/** The most that the CRTC can count. */
const MAX_ROWS = 1024;
const MAX_COLUMNS = 256;

export const wresize = onWindow(
  [int, int],
  (win, lines: number, columns: number): number => {
    if (!win.screen.allows(lines, columns, win) || win === win.screen.curscr) return ERR;
    if (win.parent && !win.parent.holds(lines, columns, win.offset)) return ERR;
    resize(win, lines, columns);
    return OK;
  },
  EXTENSION,
);

/** Windows as tall or as wide as the screen stay so, and larger ones are cut. getch then gives KEY_RESIZE. */
export const resizeterm = onScreen(
  [between(1, MAX_ROWS), between(1, MAX_COLUMNS)],
  (screen, lines: number, columns: number): number => {
    const follow = (size: number, from: number, to: number): number => (size === from ? to : Math.min(size, to));
    for (const win of screen.windows) {
      if (win.isPad || win.parent) continue;
      resize(win, follow(win.rows, screen.rows, lines), follow(win.columns, screen.columns, columns));
    }
    screen.rows = lines;
    screen.columns = columns;
    screen.curscr.options.clear = true;
    screen.keyboard.unget(-KEY_RESIZE);
    makeCurrent(screen);
    return OK;
  },
  EXTENSION,
);
