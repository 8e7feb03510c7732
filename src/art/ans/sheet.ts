import { BLANK } from "../art.js";

/** A screen with no bottom. Rows are made when they are first touched, so erasing it costs nothing. */
export class Sheet {
  readonly #columns: number;
  readonly #rows: (Uint16Array | undefined)[] = [];
  #blank = BLANK;

  constructor(columns: number) {
    this.#columns = columns;
  }

  cell(row: number, column: number): number {
    return column < this.#columns ? (this.#rows[row]?.[column] ?? this.#blank) : BLANK;
  }

  /** Sets the cells of a row from `start` up to `end`. */
  fill(row: number, start: number, end: number, cell: number): void {
    this.#line(row).fill(cell, start, end);
  }

  set(row: number, column: number, cell: number): void {
    this.#line(row)[column] = cell;
  }

  /** Forgets the rows from `first` down. Erasing them all sets what an untouched cell holds. */
  erase(first: number, blank: number): void {
    this.#rows.length = Math.min(this.#rows.length, first);
    if (first === 0) this.#blank = blank;
  }

  /** The first rows, one after another. */
  flatten(rows: number): Uint16Array {
    const cells = new Uint16Array(rows * this.#columns).fill(this.#blank);
    for (const [row, line] of this.#rows.slice(0, rows).entries()) if (line) cells.set(line, row * this.#columns);
    return cells;
  }

  #line(row: number): Uint16Array {
    this.#rows[row] ??= new Uint16Array(this.#columns).fill(this.#blank);
    return this.#rows[row];
  }
}
