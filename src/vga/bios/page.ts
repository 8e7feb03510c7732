import type { Bus, TextScreen } from "../ports.js";

export interface Position {
  row: number;
  column: number;
}

/** A rectangle of cells, edges included. */
export interface Area {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

/** Light grey on black. */
export const NORMAL = 0x07;
const SPACE = 0x20;

/** One screenful of text memory. */
export class Page {
  readonly screen: TextScreen;
  readonly #bus: Bus;
  readonly #start: number;

  constructor(bus: Bus, screen: TextScreen, start: number) {
    this.#bus = bus;
    this.screen = screen;
    this.#start = start;
  }

  get whole(): Area {
    return { top: 0, left: 0, bottom: this.screen.rows - 1, right: this.screen.columns - 1 };
  }

  read({ row, column }: Position): { code: number; attribute: number } {
    const address = this.#address(row, column);
    return { code: this.#bus.readMemory(address), attribute: this.#bus.readMemory(address + 1) };
  }

  write(row: number, column: number, code: number, attribute: number | undefined): void {
    const address = this.#address(row, column);
    this.#bus.writeMemory(address, code);
    if (attribute !== undefined) this.#bus.writeMemory(address + 1, attribute);
  }

  blank(row: number, column: number, count: number, attribute: number): void {
    for (let n = 0; n < count; n++) this.write(row, column + n, SPACE, attribute);
  }

  /** Up for a positive number of lines, down for a negative one. */
  scroll({ top, left, bottom, right }: Area, lines: number, attribute: number): void {
    for (let n = 0; n <= bottom - top; n++) {
      const row = lines > 0 ? top + n : bottom - n;
      if (row + lines < top || row + lines > bottom) {
        this.blank(row, left, right - left + 1, attribute);
        continue;
      }
      for (let column = left; column <= right; column++) {
        const cell = this.read({ row: row + lines, column });
        this.write(row, column, cell.code, cell.attribute);
      }
    }
  }

  #address(row: number, column: number): number {
    const { base, stride, capacity } = this.screen;
    return base + ((this.#start + row * stride + column) % capacity) * 2;
  }
}
