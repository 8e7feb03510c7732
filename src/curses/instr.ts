// instr(3X) and inchstr(3X): reading from the cursor to the end of its line.
import { int } from "./core/arguments.js";
import { type Cell, RIGHT_HALF, toChtype } from "./core/cell.js";
import { forms } from "./core/routine.js";
import type { Window } from "./core/window.js";

/** At most `n` of them, unless that is negative. */
function readCells({ line, x, columns }: Window, n: number): Cell[] {
  return Array.from({ length: n < 0 ? columns - x : Math.min(n, columns - x) }, (_, at) => line.get(x + at));
}

function readText(win: Window, n: number): string {
  return String.fromCodePoint(...readCells(win, n).flatMap(({ code }) => (code === RIGHT_HALF ? [] : code)));
}

function readChtypes(win: Window, n: number): number[] {
  return readCells(win, n).map(toChtype);
}

export const [innstr, winnstr, mvinnstr, mvwinnstr] = forms([int], readText);
export const [instr, winstr, mvinstr, mvwinstr] = forms([], (win) => readText(win, -1));
export const [inchnstr, winchnstr, mvinchnstr, mvwinchnstr] = forms([int], readChtypes);
export const [inchstr, winchstr, mvinchstr, mvwinchstr] = forms([], (win) => readChtypes(win, -1));
