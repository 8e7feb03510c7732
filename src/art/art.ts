// What a piece of text art is, whichever format it came in.
import type { Rgb } from "../vga/index.js";
import type { Encoding } from "./encoding.js";
import type { FontName } from "./fonts.js";

/** All but `name` override what the file says. */
export interface ArtOptions {
  /** The file's name, whose extension tells a BIN without SAUCE from text. */
  name?: string;
  columns?: number;
  ice?: boolean;
  dots?: 8 | 9;
  aspect?: boolean;
  font?: FontName;
  /** Of text without a byte order mark. */
  encoding?: Encoding;
}

/** The credits in a SAUCE record. They hold no control characters, and are empty where the record is blank. */
export interface Sauce {
  readonly title: string;
  readonly author: string;
  readonly group: string;
  /** As 1996-08-31. */
  readonly date: string;
  readonly comments: readonly string[];
}

export interface ArtFont {
  /** Lines in a cell. */
  readonly height: number;
  /** 256 or 512 glyphs, as `Bios.loadFont` takes them. */
  readonly glyphs: Uint8Array;
}

/** A piece that arrives byte by byte. */
export interface Reception {
  /** The lowest row that has been reached, counted from 1. */
  readonly rows: number;
  readonly done: boolean;
  /** Takes in the file up to this many bytes from its start. */
  receive(bytes: number): void;
  cell(row: number, column: number): number;
}

export interface Art {
  readonly format: "ans" | "bin" | "xbin";
  readonly columns: number;
  readonly rows: number;
  /** Row by row: the character in the low byte, the attribute in the high one. */
  readonly cells: Uint16Array;
  /** iCE colours: attribute bit 7 brightens the background, and nothing blinks. */
  readonly ice: boolean;
  /** The width of a cell. */
  readonly dots: 8 | 9;
  /** Whether an image should have the monitor's oblong dots. */
  readonly aspect: boolean;
  /** How many times taller than wide those dots are. */
  readonly dotAspect: number;
  readonly font: ArtFont;
  /** An XBin's 16 colours, as DAC levels from 0 to 63. */
  readonly palette: readonly Rgb[] | undefined;
  readonly sauce: Sauce | undefined;
  /** A sentence for each thing that was assumed or left out. */
  readonly notes: readonly string[];
  /** @internal */
  replay(): Reception;
}

/** What the reader of a format finds. */
export interface Content extends Pick<Art, "columns" | "rows" | "cells"> {
  replay(): Reception;
  ice?: boolean;
  dots?: 8 | 9;
  font?: ArtFont;
  palette?: readonly Rgb[];
}

export const CELL_BYTES = 2;
/** A light grey space on black. */
export const BLANK = 0x0720;

export function cellAt({ cells, columns, rows }: Content, row: number, column: number): number {
  return row < rows && column < columns ? cells[row * columns + column] : BLANK;
}
