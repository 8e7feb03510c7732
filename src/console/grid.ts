// The cells of the screen during one write. The card stays the only copy between writes: cells that must move are
// read from it when first needed, and `flush` writes back each changed cell once, however often it changed.
import type { Bus, TextScreen } from "../vga/ports.js";
import { type Ink, PLAIN_INK } from "./ink.js";

// A cell is one integer: glyph, attribute, this bit, and then the ink that was asked for.
// While a cell is held, its glyph and attribute are valid here and will be written to the card.
const HELD = 0x1_0000;
const INK_SHIFT = 17;
const ROW = { none: 0, some: 1, all: 3 } as const;

/** A cell but for its glyph, which is ORed in. */
export function cellStyle(attribute: number, ink: Ink): number {
  return (ink << INK_SHIFT) | HELD | (attribute << 8);
}

export class Grid {
  readonly columns: number;
  readonly rows: number;
  /** Where the cells are on the card. The host may turn the page between writes. */
  screen: TextScreen;
  readonly #bus: Bus;
  readonly #cells: Int32Array;
  /** How much of each row is held. */
  readonly #held: Uint8Array;

  constructor(bus: Bus, screen: TextScreen) {
    this.#bus = bus;
    this.screen = screen;
    this.columns = screen.columns;
    this.rows = screen.rows;
    this.#cells = new Int32Array(this.columns * this.rows).fill(PLAIN_INK << INK_SHIFT);
    this.#held = new Uint8Array(this.rows);
  }

  /** Sets a cell for each of the glyphs from `from` up to `to`, which must fit in the row. */
  write(row: number, column: number, style: number, glyphs: Uint8Array, from: number, to: number): void {
    const cells = this.#cells;
    const offset = row * this.columns + column - from;
    for (let at = from; at < to; at++) cells[offset + at] = style | glyphs[at];
    this.#held[row] |= ROW.some;
  }

  /** Here and below, cells are counted from the top left, and `to` is the first one left alone. */
  fill(from: number, to: number, cell: number): void {
    this.#cells.fill(cell, from, to);
    for (let row = Math.floor(from / this.columns); row * this.columns < to; row++) this.#held[row] |= ROW.some;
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
    for (let at = 0; at < cells.length; at++) {
      cells[at] = (cells[at] & ~0xff00) | (change((cells[at] >> 8) & 0xff) << 8);
    }
  }

  flush(): void {
    for (let row = 0; row < this.rows; row++) {
      if (this.#held[row] !== ROW.none) this.#writeRow(row);
    }
    this.#held.fill(ROW.none);
  }

  inkAt(row: number, column: number): Ink {
    return this.#cells[row * this.columns + column] >>> INK_SHIFT;
  }

  #hold(from: number, to: number): void {
    for (let row = Math.floor(from / this.columns); row * this.columns < to; row++) {
      if (this.#held[row] !== ROW.all) this.#readRow(row);
      this.#held[row] = ROW.all;
    }
  }

  #readRow(row: number): void {
    const { columns } = this;
    const { base, start, stride, capacity } = this.screen;
    const first = start + row * stride;
    const bus = this.#bus;
    const cells = this.#cells;
    for (let column = 0, at = row * columns; column < columns; column++, at++) {
      if (cells[at] & HELD) continue;
      const address = base + ((first + column) & (capacity - 1)) * 2;
      cells[at] = (cells[at] & ~0xffff) | HELD | (bus.readMemory(address + 1) << 8) | bus.readMemory(address);
    }
  }

  #writeRow(row: number): void {
    const { columns } = this;
    const { base, start, stride, capacity } = this.screen;
    const first = start + row * stride;
    const bus = this.#bus;
    const cells = this.#cells;
    for (let column = 0, at = row * columns; column < columns; column++, at++) {
      const cell = cells[at];
      if (!(cell & HELD)) continue;
      const address = base + ((first + column) & (capacity - 1)) * 2;
      bus.writeMemory(address, cell & 0xff);
      bus.writeMemory(address + 1, (cell >> 8) & 0xff);
      cells[at] = cell & ~HELD;
    }
  }
}
