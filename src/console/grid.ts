// The cells of the screen during one write. The card stays the only copy between writes: cells that must move are
// read from it when first needed, and `flush` writes back each changed cell once, however often it changed.
import type { Page } from "../vga/bios/page.js";
import { type Intensity, PLAIN, type Rendition } from "./rendition.js";

// A cell is one integer: glyph, attribute, this bit, and then the rendition that was asked for.
const HELD = 0x1_0000;
const REQUEST_SHIFT = 17;
const INTENSITIES: readonly Intensity[] = ["normal", "bold", "dim"];
const REQUEST = { bold: 0x100, dim: 0x200, italic: 0x400, underline: 0x800, blink: 0x1000, reverse: 0x2000 } as const;

/** A cell but for its glyph, which is ORed in. */
export function cellStyle(attribute: number, asked: Readonly<Rendition>): number {
  const request =
    asked.foreground |
    (asked.background << 4) |
    (asked.intensity === "bold" ? REQUEST.bold : asked.intensity === "dim" ? REQUEST.dim : 0) |
    (asked.italic ? REQUEST.italic : 0) |
    (asked.underline ? REQUEST.underline : 0) |
    (asked.blink ? REQUEST.blink : 0) |
    (asked.reverse ? REQUEST.reverse : 0);
  return (request << REQUEST_SHIFT) | HELD | (attribute << 8);
}

export class Grid {
  readonly columns: number;
  readonly rows: number;
  /** Where the cells are on the card. The host may turn the page between writes. */
  page: Page;
  readonly #cells: Int32Array;
  /** Whether a row may have held cells, and whether all cells are held. */
  readonly #rowsHeld: Uint8Array;
  #allHeld = false;

  constructor(page: Page) {
    this.page = page;
    this.columns = page.screen.columns;
    this.rows = page.screen.rows;
    this.#cells = new Int32Array(this.columns * this.rows).fill(cellStyle(0, PLAIN) & ~HELD);
    this.#rowsHeld = new Uint8Array(this.rows);
  }

  set(row: number, column: number, cell: number): void {
    this.#cells[row * this.columns + column] = cell;
    this.#rowsHeld[row] = 1;
  }

  /** Here and below, cells are counted from the top left, and `to` is the first one left alone. */
  fill(from: number, to: number, cell: number): void {
    this.#cells.fill(cell, from, to);
    for (let row = Math.floor(from / this.columns); row * this.columns < to; row++) this.#rowsHeld[row] = 1;
  }

  /** Moves cells forward, or back if `distance` is negative. Those that leave the span are lost. */
  slide(from: number, to: number, distance: number, blank: number): void {
    this.#hold(from, to);
    if (distance > 0) this.#cells.copyWithin(from + distance, from, to - distance).fill(blank, from, from + distance);
    else this.#cells.copyWithin(from, from - distance, to).fill(blank, to + distance, to);
  }

  recolor(change: (attribute: number) => number): void {
    const cells = this.#cells;
    this.#hold(0, cells.length);
    for (let at = 0; at < cells.length; at++)
      cells[at] = (cells[at] & ~0xff00) | (change((cells[at] >> 8) & 0xff) << 8);
  }

  flush(): void {
    const { columns, page } = this;
    const cells = this.#cells;
    for (let row = 0; row < this.rows; row++) {
      if (!this.#rowsHeld[row]) continue;
      this.#rowsHeld[row] = 0;
      for (let column = 0, at = row * columns; column < columns; column++, at++) {
        const cell = cells[at];
        if (cell & HELD) page.write(row, column, cell & 0xff, (cell >> 8) & 0xff);
        cells[at] = cell & ~HELD;
      }
    }
    this.#allHeld = false;
  }

  asked(row: number, column: number): Rendition {
    const request = this.#cells[row * this.columns + column] >> REQUEST_SHIFT;
    return {
      foreground: request & 0x0f,
      background: (request >> 4) & 0x0f,
      intensity: INTENSITIES[(request / REQUEST.bold) & 3],
      italic: (request & REQUEST.italic) !== 0,
      underline: (request & REQUEST.underline) !== 0,
      blink: (request & REQUEST.blink) !== 0,
      reverse: (request & REQUEST.reverse) !== 0,
    };
  }

  #hold(from: number, to: number): void {
    if (this.#allHeld) return;
    const { columns } = this;
    const cells = this.#cells;
    // One scroll is likely to be followed by many, so more than a row takes the whole screen.
    this.#allHeld = to - from > columns;
    const [first, end] = this.#allHeld ? [0, cells.length] : [from, to];
    for (let at = first; at < end; at++) {
      if (cells[at] & HELD) continue;
      const row = Math.floor(at / columns);
      const { code, attribute } = this.page.read({ row, column: at - row * columns });
      cells[at] = (cells[at] & ~0xffff) | HELD | (attribute << 8) | code;
      this.#rowsHeld[row] = 1;
    }
  }
}
