// BIN: a copy of text memory, with nothing to say how wide it is.
import { BLANK, CELL_BYTES, type Content, cellAt, type Reception } from "./art.js";
import { END_OF_FILE, wordAt } from "./bytes.js";
import { checkSize, figure, truncated } from "./limits.js";

const SCREEN = { columns: 80, cells: 80 * 25 } as const;
/** The scene's usual width. */
const DOUBLE_WIDTH = 160;

/** Finished cells, which a modem delivers in order. */
export function fromCells(cells: Uint16Array, columns: number, rows: number): Content {
  const content = { cells, columns, rows, replay };
  function replay(): Reception {
    let count = 0;
    return {
      get rows(): number {
        return Math.ceil(count / columns);
      },
      get done(): boolean {
        return count === cells.length;
      },
      receive(bytes: number): void {
        count = Math.min(Math.floor(bytes / CELL_BYTES), cells.length);
      },
      cell: (row, column) => (row * columns + column < count ? cellAt(content, row, column) : BLANK),
    };
  }
  return content;
}

function assumeColumns(count: number, notes: string[]): number {
  const narrow = count === SCREEN.cells || (count % DOUBLE_WIDTH !== 0 && count % SCREEN.columns === 0);
  const columns = narrow ? SCREEN.columns : DOUBLE_WIDTH;
  const doubt =
    count % columns === 0 ? "" : " The last row is then short: the width is wrong or the file is truncated.";
  notes.push(`The file does not give its width: assumed ${columns} columns (--columns sets it).${doubt}`);
  return columns;
}

export function readBin(body: Uint8Array, knownColumns: number | undefined, notes: string[]): Content {
  const count = Math.floor(body.length / CELL_BYTES);
  if (body.length % CELL_BYTES !== 0 && body.at(-1) !== END_OF_FILE) {
    throw truncated(`its ${figure(body.length)} bytes end in the middle of a cell`);
  }
  const columns = knownColumns ?? assumeColumns(count, notes);
  const rows = Math.ceil(count / columns);
  checkSize(columns, rows);
  if (knownColumns && count % columns !== 0) {
    throw truncated(
      `row ${rows} has ${count % columns} of ${columns} cells (if the width is wrong, --columns sets it)`,
    );
  }
  const cells = new Uint16Array(columns * rows).fill(BLANK);
  for (let n = 0; n < count; n++) cells[n] = wordAt(body, n * CELL_BYTES);
  return fromCells(cells, columns, rows);
}
