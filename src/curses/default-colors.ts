// default_colors(3X): the terminal's own colours as colour -1, and the colours of pair 0.
import { OK } from "./constants.js";
import { int } from "./core/arguments.js";
import { DEFAULT_COLOR } from "./core/colors.js";
import { EXTENSION, onScreen } from "./core/routine.js";
import type { Screen } from "./core/screen.js";

function assume({ colors, newscr }: Screen, fg: number, bg: number): number {
  colors.defaults = { fg: Math.max(fg, DEFAULT_COLOR), bg: Math.max(bg, DEFAULT_COLOR) };
  if (colors.started) {
    colors.assumed = true;
    colors.define(0, fg, bg);
    newscr.touched = true;
  }
  return OK;
}

export const assume_default_colors = onScreen([int, int], assume, EXTENSION);
export const use_default_colors = onScreen([], (screen) => assume(screen, DEFAULT_COLOR, DEFAULT_COLOR), EXTENSION);
