// clear(3X): filling all or part of a window with its background.
import { clearToEndOfLine } from "./core/output.js";
import { forms, status } from "./core/routine.js";
import { changed } from "./core/update.js";
import type { Window } from "./core/window.js";

function clearToBottom(win: Window): number {
  for (let y = win.y; y < win.rows; y++) win.lines[y].fill(y === win.y ? win.x : 0, win.columns, win.background);
  return changed(win);
}

function eraseAll(win: Window): number {
  win.moveTo(0, 0);
  return clearToBottom(win);
}

export const [erase, werase] = forms([], eraseAll);
export const [clrtobot, wclrtobot] = forms([], clearToBottom);
export const [clrtoeol, wclrtoeol] = forms([], (win) => status(clearToEndOfLine(win)));

export const [clear, wclear] = forms([], (win) => {
  const result = eraseAll(win);
  win.options.clear = true;
  return result;
});
