import { CELL, type Pens } from "./pens.js";
import { GLYPH_BYTES } from "./registers.js";

/** Nine dots, the leftmost in bit 8. */
const SOLID = 0x1ff;
/** C0h to DFh, the box-drawing characters that join their right neighbour. */
const LINE_GRAPHICS_MASK = 0xe0;
const LINE_GRAPHICS_CODES = 0xc0;
const FONT_PLANE_SHIFT = 16;
/** A 5-bit row counter, double scanned. */
export const MAX_BAND_LINES = 64;

// Engines fold a module's own constants into the hot loops, but not its imports.
const {
  code: CODE,
  foregroundShift: FOREGROUND,
  backgroundShift: BACKGROUND,
  glyphHidden: HIDDEN,
  cursor: CURSOR,
  underlined: UNDERLINED,
} = CELL;

/**
 * For the cell being painted, the two pixels that each two bits of a glyph become.
 * BigInts, because engines may alter a double whose bits spell NaN, as white's do.
 */
const PAIRS = new BigInt64Array(4);
const PAIR_HALVES = new Int32Array(PAIRS.buffer);

/** Turns cells into pixels, for a band: consecutive lines of one row of cells. */
export class Painter {
  /** The row of the glyph on each line of the band. */
  readonly rowScans = new Uint8Array(MAX_BAND_LINES);
  #lines = 0;
  /** Whether the band can be painted in pairs: consecutive glyph rows, on lines of equal alignment. */
  #regular = false;
  #stride = 0;
  #dots: Int32Array = new Int32Array(0);
  #dotPairs: BigInt64Array = new BigInt64Array(0);
  readonly #pens: Pens;
  readonly #planes: Int32Array;

  constructor(pens: Pens, planes: Int32Array) {
    this.#pens = pens;
    this.#planes = planes;
  }

  setTarget(dots: Int32Array, stride: number): void {
    if (dots !== this.#dots) this.#dotPairs = new BigInt64Array(dots.buffer, 0, dots.length >> 1);
    this.#dots = dots;
    this.#stride = stride;
  }

  /** Takes the first `lines` of `rowScans` as the band. */
  startBand(lines: number): void {
    this.#lines = lines;
    this.#regular = this.#stride % 2 === 0 && this.rowScans[lines - 1] - this.rowScans[0] === lines - 1;
  }

  /** Paints dots `from` up to `to` of a cell whose top left is, or would be, at `start`. */
  paint(cell: number, start: number, from: number, to: number): void {
    const { colors, fonts, lineGraphics } = this.#pens;
    const foreground = (cell >> FOREGROUND) & 0x0f;
    const paper = colors[(cell >> BACKGROUND) & 0x0f];
    const ink = colors[foreground];
    const glyph = fonts[foreground >> 3] + (cell & CODE) * GLYPH_BYTES;
    const ninth = lineGraphics === true && (cell & LINE_GRAPHICS_MASK) === LINE_GRAPHICS_CODES ? 1 : 0;
    if (this.#regular === false || cell & (CURSOR | UNDERLINED) || from > 0 || to < 8 + (start & 1)) {
      this.#paintByDot(cell, glyph, ninth, start, from, to, paper, ink);
      return;
    }

    // Stores bound the speed, so these are 64 bits wide: four pairs of dots, and a ninth before or after them.
    const contrast = cell & HIDDEN ? 0 : paper ^ ink;
    PAIR_HALVES[0] = PAIR_HALVES[1] = PAIR_HALVES[2] = PAIR_HALVES[5] = paper;
    PAIR_HALVES[3] = PAIR_HALVES[4] = PAIR_HALVES[6] = PAIR_HALVES[7] = paper ^ contrast;
    const planes = this.#planes;
    const dots = this.#dots;
    const dotPairs = this.#dotPairs;
    const step = this.#stride >> 1;
    let row = glyph + this.rowScans[0];
    let at = (start + 1) >> 1;
    const end = row + this.#lines;
    if (start & 1) {
      for (; row < end; row++, at += step) {
        const bits = planes[row] >> FONT_PLANE_SHIFT;
        dots[(at << 1) - 1] = paper ^ (contrast & -((bits >> 7) & 1));
        storeEightDots(dotPairs, at, (bits << 1) | (bits & ninth));
      }
    } else if (to === 9) {
      const ninthContrast = contrast & -ninth;
      for (; row < end; row++, at += step) {
        const bits = planes[row] >> FONT_PLANE_SHIFT;
        storeEightDots(dotPairs, at, bits);
        dots[(at << 1) + 8] = paper ^ (ninthContrast & -(bits & 1));
      }
    } else {
      for (; row < end; row++, at += step) storeEightDots(dotPairs, at, planes[row] >> FONT_PLANE_SHIFT);
    }
  }

  #paintByDot(
    cell: number,
    glyph: number,
    ninth: number,
    start: number,
    from: number,
    to: number,
    paper: number,
    ink: number,
  ): void {
    const { cursorRows, underlineRow } = this.#pens;
    const dots = this.#dots;
    const solidRows = (cell & CURSOR ? cursorRows : 0) | (cell & UNDERLINED ? 1 << underlineRow : 0);
    for (let line = 0, at = start; line < this.#lines; line++, at += this.#stride) {
      const row = this.rowScans[line];
      const bits = cell & HIDDEN ? 0 : (this.#planes[glyph + row] >> FONT_PLANE_SHIFT) & 0xff;
      const pattern = (solidRows >> row) & 1 ? SOLID : (bits << 1) | (bits & ninth);
      for (let x = from; x < to; x++) dots[at + x] = (pattern >> (8 - x)) & 1 ? ink : paper;
    }
  }
}

function storeEightDots(dotPairs: BigInt64Array, at: number, bits: number): void {
  dotPairs[at] = PAIRS[(bits >> 6) & 3];
  dotPairs[at + 1] = PAIRS[(bits >> 4) & 3];
  dotPairs[at + 2] = PAIRS[(bits >> 2) & 3];
  dotPairs[at + 3] = PAIRS[bits & 3];
}
