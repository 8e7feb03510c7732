// Which cells of a screen each caveat touches.
import type { Rendition } from "../../console/rendition.js";
import type { CellPath, ColorPath, Rgb } from "../../vga/index.js";
import { ATTRIBUTE } from "../../vga/registers.js";
import type { Shot } from "./watcher.js";

interface Cell {
  readonly path: CellPath;
  readonly asked: Rendition;
  /** The colours that have a dot in the cell. */
  readonly shown: readonly ColorPath[];
  /** Those of them that the program has redefined. */
  readonly redefined: readonly ColorPath[];
}

interface Effect {
  /** Follows "N cells". A verb's ending for one cell stands in brackets. */
  readonly phrase: string;
  /** Whether a count of none is worth a line. */
  readonly always?: boolean;
  touches(cell: Cell, blink: boolean): boolean;
}

/** Cells from `from` to `to` of one row, both counted from 0 and both included. */
export type Span = [row: number, from: number, to: number];

export interface Finding {
  readonly effect: string;
  readonly cells: number;
  readonly sentence: string;
  readonly spans: readonly Span[];
}

const BROWN = 6;
const FULL_BLOCK = "█";

function hasBit7({ attribute }: CellPath): boolean {
  return (attribute & ATTRIBUTE.blink) !== 0;
}

const EFFECTS: Record<string, Effect> = {
  brown: {
    phrase: "ask(s) for yellow and get(s) brown",
    always: true,
    touches: ({ shown, redefined }) => shown.some((color) => color.color === BROWN && !redefined.includes(color)),
  },
  blinking: {
    phrase: "ask(s) for blink or a bright background, and blink(s) on a dark one",
    always: true,
    touches: ({ path }, blink) => blink && hasBit7(path),
  },
  bright: {
    phrase: "ask(s) for blink or a bright background, and get(s) a steady bright one",
    touches: ({ path }) => hasBit7(path) && !path.blinks,
  },
  paradise: {
    phrase: "ask(s) for a bright yellow background and get(s) blinking yellow text (reconstructed from the manual)",
    touches: ({ path }, blink) => !blink && path.blinks,
  },
  darkened: {
    phrase: "ask(s) for a bright background by number, which the console makes dark",
    touches: ({ path, asked }) => (asked.background & ATTRIBUTE.bright) !== 0 && !hasBit7(path),
  },
  recolored: {
    phrase: "show(s) a colour that the program redefined",
    always: true,
    touches: ({ redefined }) => redefined.length > 0,
  },
};

function cellsOf({ vga, asked }: Shot, biosDac: readonly Rgb[]): Cell[] {
  return asked.flatMap((renditions, row) =>
    renditions.map((rendition, column) => {
      const path = vga.inspect.cell(row, column);
      const shown = [
        ...(path.character.trim() ? [path.foreground] : []),
        ...(path.character === FULL_BLOCK ? [] : [path.background]),
      ];
      const redefined = shown.filter(({ dac, dacIndex }) => dac.join() !== biosDac[dacIndex].join());
      return { path, asked: rendition, shown, redefined };
    }),
  );
}

function spansOf(cells: readonly Cell[]): Span[] {
  const spans: Span[] = [];
  for (const { row, column } of cells.map(({ path }) => path)) {
    const last = spans.at(-1);
    if (last?.[0] === row && last[2] === column - 1) last[2] = column;
    else spans.push([row, column, column]);
  }
  return spans;
}

function sentenceFor(count: number, phrase: string): string {
  if (count > 1) return `${count} cells ${phrase.replaceAll("(s)", "")}`;
  return `${count || "No"} cell ${phrase.replaceAll("(s)", "s")}`;
}

/** `biosDac` is the DAC as it was before the program ran. */
export function census(shot: Shot, biosDac: readonly Rgb[]): Finding[] {
  const cells = cellsOf(shot, biosDac);
  const { blink } = shot.vga.inspect.layout();
  return Object.entries(EFFECTS).flatMap(([effect, { phrase, always, touches }]) => {
    const touched = cells.filter((cell) => touches(cell, blink));
    if (touched.length === 0 && !always) return [];
    return { effect, cells: touched.length, sentence: sentenceFor(touched.length, phrase), spans: spansOf(touched) };
  });
}
