import { CELL, type Pens } from "./pens.js";
import { GLYPH_BYTES } from "./registers.js";

/** Nine dots, the leftmost in bit 8. */
const SOLID = 0x1ff;
/** C0h to DFh, the box-drawing characters that join their right neighbour. */
const LINE_GRAPHICS_MASK = 0xe0;
const LINE_GRAPHICS_CODES = 0xc0;
/** A 5-bit row counter, double scanned. */
export const MAX_BAND_LINES = 64;

/** Turns cells into pixels, for a band: consecutive lines of one row of cells. */
export class Painter {
  dots: Int32Array = new Int32Array(0);
  stride = 0;
  /** The row of the glyph on each line of the band. */
  readonly rowScans = new Uint8Array(MAX_BAND_LINES);
  lines = 0;
  readonly #pens: Pens;
  readonly #planes: Int32Array;

  constructor(pens: Pens, planes: Int32Array) {
    this.#pens = pens;
    this.#planes = planes;
  }

  /** Paints dots `from` up to `to` of a cell whose top left is, or would be, at `start`. */
  paint(cell: number, start: number, from: number, to: number): void {
    const { dots, stride, rowScans, lines } = this;
    const planes = this.#planes;
    const pens = this.#pens;
    const code = cell & CELL.code;
    const foreground = (cell >> CELL.foregroundShift) & 0x0f;
    const paper = pens.colors[(cell >> CELL.backgroundShift) & 0x0f];
    const ink = paper ^ pens.colors[foreground];
    const glyph = pens.fonts[foreground >> 3] + code * GLYPH_BYTES;
    const shown = cell & CELL.glyphHidden ? 0 : 0xff;
    const ninth = pens.lineGraphics && (code & LINE_GRAPHICS_MASK) === LINE_GRAPHICS_CODES ? 1 : 0;
    const solidRows =
      (cell & CELL.cursor ? pens.cursorRows : 0) | (cell & CELL.underlined ? 1 << pens.underlineRow : 0);
    const clipped = from > 0 || to < 8;

    for (let line = 0, at = start; line < lines; line++, at += stride) {
      const row = rowScans[line];
      const bits = (planes[glyph + row] >> 16) & shown;
      const pattern = (solidRows >> row) & 1 ? SOLID : (bits << 1) | (bits & ninth);
      // Each shift pair spreads one bit over the word, so no dot costs a branch.
      if (clipped) {
        for (let x = from; x < to; x++) dots[at + x] = paper ^ (ink & ((pattern << (23 + x)) >> 31));
        continue;
      }
      dots[at] = paper ^ (ink & ((pattern << 23) >> 31));
      dots[at + 1] = paper ^ (ink & ((pattern << 24) >> 31));
      dots[at + 2] = paper ^ (ink & ((pattern << 25) >> 31));
      dots[at + 3] = paper ^ (ink & ((pattern << 26) >> 31));
      dots[at + 4] = paper ^ (ink & ((pattern << 27) >> 31));
      dots[at + 5] = paper ^ (ink & ((pattern << 28) >> 31));
      dots[at + 6] = paper ^ (ink & ((pattern << 29) >> 31));
      dots[at + 7] = paper ^ (ink & ((pattern << 30) >> 31));
      if (to === 9) dots[at + 8] = paper ^ (ink & -(pattern & 1));
    }
  }
}
