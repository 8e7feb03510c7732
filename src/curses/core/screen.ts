// Everything that one call of newterm makes.
import type { Bus } from "../../vga/ports.js";
import { DIALECTS, type Dialect, type DialectName } from "../dialects.js";
import { TERMINALS, type Terminal, type TermName } from "../terminals.js";
import type { Point, SCREEN } from "../types.js";
import { Colors } from "./colors.js";
import type { KeyQueue } from "./key-queue.js";
import { Keyboard, type Sleep } from "./keyboard.js";
import { Port } from "./port.js";
import { Window } from "./window.js";

export interface Setup {
  term: TermName;
  dialect: DialectName;
  pairs: number | undefined;
  keys: KeyQueue;
  sleep: Sleep | undefined;
  onBell: (() => void) | undefined;
}

/** ncurses holds sizes in a short. The limit on cells is ours: it keeps a screen's windows within about 100 MB. */
export const MAX_SIDE = 0x7fff;
const MAX_CELLS = 0x80_0000;
/** What a line takes besides its cells, counted in cells. */
const LINE_OVERHEAD = 32;

function cost(rows: number, columns: number): number {
  return rows * (columns + LINE_OVERHEAD);
}

export class Screen implements SCREEN {
  readonly [Symbol.toStringTag] = "SCREEN";
  readonly term: TermName;
  readonly terminal: Terminal;
  readonly dialect: Dialect;
  readonly port: Port;
  readonly colors: Colors;
  readonly keys: KeyQueue;
  readonly keyboard: Keyboard;
  readonly onBell: (() => void) | undefined;
  rows: number;
  columns: number;
  readonly stdscr: Window;
  /** What the next doupdate will show, and what the last one did. */
  readonly newscr: Window;
  readonly curscr: Window;
  tabSize = 8;
  /** What curs_set was last given. */
  visibility: number | undefined;
  /** Between endwin and the next refresh. */
  ended = false;
  deleted = false;
  /** Every window, with what it costs. */
  readonly #windows = new Map<Window, number>();
  #cellsUsed = 0;

  constructor(bus: Bus, { term, dialect, pairs, keys, sleep, onBell }: Setup) {
    this.term = term;
    this.terminal = TERMINALS[term];
    this.dialect = DIALECTS[dialect];
    this.port = new Port(bus);
    this.colors = new Colors(this.terminal, this.dialect, pairs ?? this.terminal.pairs);
    this.keys = keys;
    this.keyboard = new Keyboard(keys, this.terminal, sleep);
    this.onBell = onBell;
    this.rows = this.port.rows;
    this.columns = this.port.columns;
    const whole = (): Window => this.account(new Window(this, this.rows, this.columns, { y: 0, x: 0 }, false));
    this.stdscr = whole();
    this.newscr = whole();
    this.curscr = whole();
    // The first update paints everything, whichever window it is for.
    this.stdscr.options.clear = false;
  }

  get windows(): Iterable<Window> {
    return this.#windows.keys();
  }

  /** Whether there can be a window of this size, in the place of `old` if that is given. */
  allows(rows: number, columns: number, old?: Window): boolean {
    const spare = MAX_CELLS - this.#cellsUsed + (old ? cost(old.rows, old.columns) : 0);
    return Math.min(rows, columns) > 0 && Math.max(rows, columns) <= MAX_SIDE && cost(rows, columns) <= spare;
  }

  makeWindow(rows: number, columns: number, origin: Point, isPad: boolean): Window | null {
    return this.allows(rows, columns) ? this.account(new Window(this, rows, columns, origin, isPad)) : null;
  }

  /** Notes that a window is new, has another size, or is deleted. */
  account(win: Window): Window {
    const cells = win.deleted ? 0 : cost(win.rows, win.columns);
    this.#cellsUsed += cells - (this.#windows.get(win) ?? 0);
    if (win.deleted) this.#windows.delete(win);
    else this.#windows.set(win, cells);
    return win;
  }
}
