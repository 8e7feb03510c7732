// refresh(3X): putting windows on the screen.
import { ERR, OK } from "./constants.js";
import { int } from "./core/arguments.js";
import { forms, onScreen, onWindow } from "./core/routine.js";
import { stage } from "./core/stage.js";
import { refreshWindow, update } from "./core/update.js";
import type { Window } from "./core/window.js";

/** An update writes every cell that is staged, so lines that were spoilt on the card need only be touched. */
function redrawLines(win: Window, beg_line: number, num_lines: number): number {
  const first = Math.max(beg_line, 0);
  return win.touchLines(first, num_lines) && win.origin.y + first < win.screen.rows ? OK : ERR;
}

export const [refresh, wrefresh] = forms([], refreshWindow);
export const wnoutrefresh = onWindow([], stage);
export const doupdate = onScreen([], update);
export const wredrawln = onWindow([int, int], redrawLines);
export const redrawwin = onWindow([], (win) => redrawLines(win, 0, win.rows));
