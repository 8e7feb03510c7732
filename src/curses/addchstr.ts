// addchstr(3X): copying characters into a line as they are, with no wrapping and no move of the cursor.
import { characters, int } from "./core/arguments.js";
import { toCell } from "./core/cell.js";
import { forms } from "./core/routine.js";
import { changed } from "./core/update.js";
import type { Window } from "./core/window.js";
import type { Character } from "./types.js";

function copyIn(win: Window, chstr: readonly Character[], n: number): number {
  const count = Math.min(n < 0 ? chstr.length : n, win.columns - win.x);
  for (const [at, ch] of chstr.slice(0, count).entries()) {
    const cell = toCell(ch, win.screen.dialect);
    if (cell.code === 0) break;
    win.line.set(win.x + at, cell);
  }
  // All `n` cells count as touched, even past the end of the string.
  if (count > 0) win.line.touch(win.x, win.x + count - 1);
  return changed(win);
}

export const [addchnstr, waddchnstr, mvaddchnstr, mvwaddchnstr] = forms([characters, int], copyIn);

export const [addchstr, waddchstr, mvaddchstr, mvwaddchstr] = forms([characters], (win, chstr: readonly Character[]) =>
  copyIn(win, chstr, -1),
);
