// insstr(3X): inserting a string.
import { int, string } from "./core/arguments.js";
import { codesOf, makeCell } from "./core/cell.js";
import { insertCells } from "./core/insert.js";
import { forms } from "./core/routine.js";
import type { Window } from "./core/window.js";

/** Any `n` below 1 means the whole string. */
function insertText(win: Window, str: string, n: number): number {
  const cells = codesOf(str, n || -1).map((code) => makeCell(code, 0, 0));
  return insertCells(win, cells);
}

export const [insnstr, winsnstr, mvinsnstr, mvwinsnstr] = forms([string, int], insertText);
export const [insstr, winsstr, mvinsstr, mvwinsstr] = forms([string], (win, str: string) => insertText(win, str, -1));
