// Everything that one call of newterm makes.
import type { Bus } from "../../vga/ports.js";
import { DIALECTS, type Dialect, type DialectName } from "../dialects.js";
import { TERMINALS, type Terminal, type TermName } from "../terminals.js";
import type { SCREEN } from "../types.js";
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
  /** Those that follow the screen's size: all but pads and subwindows. */
  readonly windows = new Set<Window>();
  tabSize = 8;
  /** What curs_set was last given. */
  visibility: number | undefined;
  /** Between endwin and the next refresh. */
  ended = false;
  deleted = false;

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
    this.stdscr = this.addWindow(this.rows, this.columns, 0, 0);
    this.newscr = this.addWindow(this.rows, this.columns, 0, 0);
    this.curscr = this.addWindow(this.rows, this.columns, 0, 0);
    // The first update paints everything, whichever window it is for.
    this.stdscr.options.delete("clear");
  }

  addWindow(rows: number, columns: number, y: number, x: number): Window {
    const win = new Window(this, rows, columns, { y, x });
    this.windows.add(win);
    return win;
  }
}
