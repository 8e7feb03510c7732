// scroll(3X): scrolling a window's region.
import { ERR } from "./constants.js";
import { int } from "./core/arguments.js";
import { forms, onWindow } from "./core/routine.js";
import { changed } from "./core/update.js";
import type { Window } from "./core/window.js";

function scrollRegion(win: Window, n: number): number {
  if (!win.options.scroll) return ERR;
  win.scroll(n, win.region.top, win.region.bottom);
  return changed(win);
}

export const [scrl, wscrl] = forms([int], scrollRegion);
export const scroll = onWindow([], (win) => scrollRegion(win, 1));
