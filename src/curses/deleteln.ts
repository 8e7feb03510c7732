// deleteln(3X): inserting and deleting lines at the cursor, whatever the scrolling region.
import { int } from "./core/arguments.js";
import { forms } from "./core/routine.js";
import { changed } from "./core/update.js";
import type { Window } from "./core/window.js";

function insertLines(win: Window, n: number): number {
  win.scroll(-n, win.y, win.rows - 1);
  return changed(win);
}

export const [insdelln, winsdelln] = forms([int], insertLines);
export const [insertln, winsertln] = forms([], (win) => insertLines(win, 1));
export const [deleteln, wdeleteln] = forms([], (win) => insertLines(win, -1));
