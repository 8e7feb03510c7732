// new_pair(3X): pairs chosen by their colours.
import { ERR, OK } from "./constants.js";
import { int } from "./core/arguments.js";
import type { Colors } from "./core/colors.js";
import { EXTENSION, onScreen } from "./core/routine.js";

/** The first free pair after the last one allocated, or else the least recently defined. */
function choosePair({ inUse, lastAllocated, pairLimit }: Colors): number {
  for (let n = 0; n < pairLimit - 1; n++) {
    const pair = ((lastAllocated + n) % (pairLimit - 1)) + 1;
    if (!inUse.has(pair)) return pair;
  }
  return [...inUse].find((pair) => pair !== 0) ?? ERR;
}

export const find_pair = onScreen(
  [int, int],
  ({ colors }, fg: number, bg: number) => colors.find({ fg, bg }) ?? ERR,
  EXTENSION,
);

export const alloc_pair = onScreen(
  [int, int],
  ({ colors }, fg: number, bg: number) => {
    const found = colors.find({ fg, bg });
    if (found !== undefined) return found;
    const pair = choosePair(colors);
    if (!colors.inUse.has(pair)) colors.lastAllocated = Math.max(pair, 0);
    return colors.define(pair, fg, bg) ? pair : ERR;
  },
  EXTENSION,
);

export const free_pair = onScreen(
  [int],
  ({ colors }, pair: number): number => {
    if (pair === 0 || !colors.inUse.has(pair)) return ERR;
    colors.free(pair);
    return OK;
  },
  EXTENSION,
);
