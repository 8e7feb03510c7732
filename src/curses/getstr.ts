// getstr(3X): reading a line, with erase and kill.
import { ERR } from "./constants.js";
import { int } from "./core/arguments.js";
import { readLine } from "./core/input.js";
import { forms, WAITS } from "./core/routine.js";
import type { Window } from "./core/window.js";

async function readString(win: Window, n: number): Promise<string | typeof ERR> {
  const line = await readLine(win, n);
  return line ? String.fromCodePoint(...line) : ERR;
}

export const [getnstr, wgetnstr, mvgetnstr, mvwgetnstr] = forms([int], readString, WAITS);
export const [getstr, wgetstr, mvgetstr, mvwgetstr] = forms([], (win) => readString(win, -1), WAITS);
