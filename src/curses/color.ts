// color(3X): starting colour, and defining and reading colours and pairs.
import { ERR, OK } from "./constants.js";
import { between, int, mask, short } from "./core/arguments.js";
import { pairBits, pairIn } from "./core/cell.js";
import { FULL_LEVEL } from "./core/colors.js";
import { makeCurrent } from "./core/current.js";
import { onScreen, PREDICATE, status } from "./core/routine.js";
import type { Screen } from "./core/screen.js";

const DEFINITION = { needs: "colorDefinition" } as const;
const EXTENDED = { needs: "extendedColor" } as const;
const level = between(0, FULL_LEVEL);

function definePair({ colors }: Screen, pair: number, fg: number, bg: number): number {
  return status(colors.define(pair, fg, bg));
}

function defineColor(screen: Screen, color: number, r: number, g: number, b: number): number {
  const { colors, terminal, port } = screen;
  if (!terminal.canChangeColor || !colors.isColor(color)) return ERR;
  colors.redefined.set(color, [r, g, b]);
  port.setColor(color, [r, g, b]);
  return OK;
}

function pairContent({ colors, dialect }: Screen, pair: number): { fg: number; bg: number } | typeof ERR {
  if (!colors.isPair(pair) || (dialect.strictContent && pair !== 0 && !colors.inUse.has(pair))) return ERR;
  return { ...colors.content(pair) };
}

function colorContent(screen: Screen, color: number): { r: number; g: number; b: number } | typeof ERR {
  const { colors, dialect, terminal } = screen;
  if (!colors.isColor(color) || (dialect.strictContent && !terminal.canChangeColor)) return ERR;
  const [r, g, b] = colors.levels(color);
  return { r, g, b };
}

export const start_color = onScreen([], (screen): number => {
  screen.colors.start();
  makeCurrent(screen);
  return OK;
});

export const has_colors = onScreen([], ({ terminal }) => terminal.colors > 0, PREDICATE);
export const can_change_color = onScreen([], ({ terminal }) => terminal.canChangeColor, PREDICATE);

export const init_pair = onScreen([short, short, short], definePair, DEFINITION);
export const init_color = onScreen([short, level, level, level], defineColor, DEFINITION);
export const pair_content = onScreen([short], pairContent);
export const color_content = onScreen([short], colorContent);

export const init_extended_pair = onScreen([int, int, int], definePair, EXTENDED);
export const init_extended_color = onScreen([int, level, level, level], defineColor, EXTENDED);
export const extended_pair_content = onScreen([int], pairContent, EXTENDED);
export const extended_color_content = onScreen([int], colorContent, EXTENDED);

export const reset_color_pairs = onScreen(
  [],
  ({ colors, stdscr }): number => {
    if (!colors.started) return ERR;
    colors.forgetPairs();
    stdscr.touched = true;
    return OK;
  },
  EXTENDED,
);

/** The attribute for a pair. It holds the low eight bits of the number. */
export function COLOR_PAIR(pair: number): number {
  return int(pair) ? pairBits(pair) : ERR;
}

export function PAIR_NUMBER(attrs: number): number {
  return mask(attrs) ? pairIn(attrs) : ERR;
}
