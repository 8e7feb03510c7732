// window(3X): making, moving and deleting windows.
import { ERR, OK } from "./constants.js";
import { between, int, short } from "./core/arguments.js";
import { derive } from "./core/derive.js";
import { optionSetter } from "./core/options.js";
import { MAKES_WINDOW, onScreen, onWindow } from "./core/routine.js";
import { MAX_SIDE } from "./core/screen.js";
import { syncDown, syncUp } from "./core/stage.js";
import type { WINDOW } from "./types.js";

const place = between(0, MAX_SIDE);

/** A size of 0 reaches to the edge of the screen. */
export const newwin = onScreen(
  [int, int, place, place],
  (screen, nlines: number, ncols: number, y: number, x: number): WINDOW | null =>
    screen.makeWindow(nlines || screen.rows - y, ncols || screen.columns - x, { y, x }, false),
  MAKES_WINDOW,
);

export const derwin = onWindow([int, int, int, int], derive, MAKES_WINDOW);

export const subwin = onWindow(
  [int, int, int, int],
  (win, nlines: number, ncols: number, begin_y: number, begin_x: number) =>
    derive(win, nlines, ncols, begin_y - win.origin.y, begin_x - win.origin.x),
  MAKES_WINDOW,
);

export const dupwin = onWindow(
  [],
  (win): WINDOW | null => {
    const { screen, rows, columns, origin, isPad } = win;
    const copy = screen.makeWindow(rows, columns, origin, isPad);
    if (!copy) return null;
    const { y, x, moved, wrapped, attrs, background, region, delay, lastView } = win;
    Object.assign(copy, { y, x, moved, wrapped, attrs, background, region, delay, lastView });
    // As in ncurses, though a copy has no parent.
    copy.offset = { y: 0, x: 0 };
    Object.assign(copy.options, win.options);
    for (const [row, line] of win.lines.entries()) {
      copy.lines[row].copy(0, line, 0, columns);
      copy.lines[row].first = line.first;
      copy.lines[row].last = line.last;
    }
    return copy;
  },
  MAKES_WINDOW,
);

/** Subwindows must go before their parent. */
export const delwin = onWindow([], (win): number => {
  const { parent, screen } = win;
  if (win.children.size > 0 || win === screen.curscr) return ERR;
  win.deleted = true;
  screen.account(win);
  parent?.children.delete(win);
  if (parent && !win.isPad) parent.touched = true;
  return OK;
});

export const mvwin = onWindow([short, short], (win, y: number, x: number): number => {
  if (win.isPad || !win.screen.newscr.holds(win.rows, win.columns, { y, x })) return ERR;
  win.origin = { y, x };
  win.touched = true;
  return OK;
});

/** Shows another part of the parent in the same place on the screen. */
export const mvderwin = onWindow([int, int], (win, par_y: number, par_x: number): number => {
  const offset = { y: par_y, x: par_x };
  if (!win.parent?.holds(win.rows, win.columns, offset)) return ERR;
  syncUp(win);
  win.attach(win.parent, offset);
  return OK;
});

export const syncok = optionSetter("sync");

export const wsyncup = onWindow([], (win): number => {
  syncUp(win);
  return OK;
});

export const wsyncdown = onWindow([], (win): number => {
  syncDown(win);
  return OK;
});

export const wcursyncup = onWindow([], (win): number => {
  for (let child = win; child.parent; child = child.parent) {
    child.parent.moveTo(child.offset.y + child.y, child.offset.x + child.x);
  }
  return OK;
});
