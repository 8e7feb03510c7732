// Which screen is current, and C's global variables, which mirror it. Nothing else in curses is global.
import type { WINDOW } from "../types.js";
import type { Screen } from "./screen.js";

export let current: Screen | null = null;

export let stdscr: WINDOW | null = null;
export let curscr: WINDOW | null = null;
export let LINES = 0;
export let COLS = 0;
export let COLORS = 0;
export let COLOR_PAIRS = 0;
export let TABSIZE = 8;

/** Call it again after changing any of the screen's values that are mirrored here. */
export function makeCurrent(screen: Screen | null): void {
  current = screen;
  stdscr = screen?.stdscr ?? null;
  curscr = screen?.curscr ?? null;
  LINES = screen?.rows ?? 0;
  COLS = screen?.columns ?? 0;
  COLORS = screen?.colors.count ?? 0;
  COLOR_PAIRS = screen?.colors.pairCount ?? 0;
  TABSIZE = screen?.tabSize ?? TABSIZE;
}
