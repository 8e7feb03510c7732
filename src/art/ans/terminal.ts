// ANSI.SYS on a screen with no bottom. docs/art.md lists where it follows the scene's viewers instead.
import { C0 } from "../../console/parser.js";
import { ATTRIBUTE } from "../../vga/registers.js";
import { BLANK, type Reception } from "../art.js";
import type { Codes } from "../bytes.js";
import { Pen } from "./pen.js";
import { type Sequence, scanSequence } from "./scanner.js";
import type { Sheet } from "./sheet.js";

export interface Setup {
  readonly columns: number;
  /** Whether 07h and 08h are a bullet and its inverse, and not bell and backspace. */
  readonly bullets: boolean;
}

const SPACE = 0x20;
const TAB_WIDTH = 8;
const SCREEN_ROWS = 25;
const ERASE = { toEnd: 0, toStart: 1, all: 2 } as const;
const MODE = { wrap: 7, ice: 33 } as const;

export class Terminal implements Reception {
  readonly pen = new Pen();
  /** How far down the picture goes. */
  rows = 0;
  /** How far down it ever went, before any erasing. */
  mostRows = 0;
  /** Whether the text turned iCE colours on. */
  ice = false;
  /** Whether the text ends inside a sequence. */
  cutShort = false;
  readonly #codes: Codes;
  readonly #setup: Setup;
  readonly #sheet: Sheet | undefined;
  #at = 0;
  #row = 0;
  #column = 0;
  #saved = { row: 0, column: 0 };
  #wraps = true;

  /** Without a sheet it only measures. */
  constructor(codes: Codes, setup: Setup, sheet?: Sheet) {
    this.#codes = codes;
    this.#setup = setup;
    this.#sheet = sheet;
  }

  get done(): boolean {
    return this.#at === this.#codes.length;
  }

  cell(row: number, column: number): number {
    return this.#sheet?.cell(row, column) ?? BLANK;
  }

  receive(bytes: number): void {
    const codes = this.#codes;
    for (const end = Math.min(bytes, codes.length); this.#at < end; ) {
      if (codes[this.#at] === C0.escape) {
        const sequence = scanSequence(codes, this.#at);
        this.#at = sequence.end;
        this.#obey(sequence);
      } else {
        this.#take(codes[this.#at++]);
      }
    }
  }

  #take(code: number): void {
    if (code === C0.carriageReturn) this.#column = 0;
    else if (code === C0.lineFeed) this.#moveTo(this.#row + 1, 0);
    else if (code === C0.tab) for (let n = this.#column % TAB_WIDTH; n < TAB_WIDTH; n++) this.#print(SPACE);
    else if (this.#setup.bullets || (code !== C0.bell && code !== C0.backspace)) this.#print(code & 0xff);
    else if (code === C0.backspace) this.#moveTo(this.#row, this.#column - 1);
  }

  #obey({ final, prefix, numbers }: Sequence): void {
    this.cutShort = final === undefined;
    if (final === "h" || final === "l") this.#setMode(numbers[0], final === "h");
    if (prefix) return;
    const count = numbers[0] || 1;
    switch (final) {
      case "m":
        this.pen.select(numbers);
        break;
      case "A":
      case "B":
        this.#moveTo(this.#row + (final === "A" ? -count : count), this.#column);
        break;
      case "C":
      case "D":
        this.#moveTo(this.#row, this.#column + (final === "D" ? -count : count));
        break;
      case "H":
      case "f":
        this.#moveTo(count - 1, (numbers[1] || 1) - 1);
        break;
      case "s":
        this.#saved = { row: this.#row, column: this.#column };
        break;
      case "u":
        this.#moveTo(this.#saved.row, this.#saved.column);
        break;
      case "J":
        this.#eraseScreen(numbers[0]);
        break;
      case "K":
        this.#eraseLine(numbers[0]);
        break;
      case "t":
        // PabloDraw's 24-bit colour. The nearest of the 16 is always set before it.
        this.pen.approximated ||= numbers.length === 4;
        break;
    }
  }

  #setMode(mode: number, on: boolean): void {
    if (mode === MODE.wrap) this.#wraps = on;
    if (mode === MODE.ice) this.ice ||= on;
  }

  #moveTo(row: number, column: number): void {
    this.#row = Math.max(0, row);
    this.#column = Math.max(0, Math.min(column, this.#setup.columns - 1));
  }

  #reach(rows: number): void {
    this.rows = Math.max(this.rows, rows);
    this.mostRows = Math.max(this.mostRows, rows);
  }

  #print(glyph: number): void {
    this.#reach(this.#row + 1);
    this.#sheet?.set(this.#row, this.#column, (this.pen.attribute << 8) | glyph);
    if (this.#column < this.#setup.columns - 1) this.#column++;
    else if (this.#wraps) this.#moveTo(this.#row + 1, 0);
  }

  /** Erasing paints with the pen, but only a coloured background makes the picture longer. */
  #eraser(rows: number): number {
    if (this.pen.attribute & ATTRIBUTE.background) this.#reach(rows);
    return (this.pen.attribute << 8) | SPACE;
  }

  #eraseLine(part: number): void {
    const blank = this.#eraser(this.#row + 1);
    const start = part === ERASE.toEnd ? this.#column : 0;
    const end = part === ERASE.toStart ? this.#column + 1 : this.#setup.columns;
    if (this.#row < this.rows) this.#sheet?.fill(this.#row, start, end, blank);
  }

  #eraseScreen(part: number): void {
    const atHome = this.#row === 0 && this.#column === 0;
    if (part === ERASE.all || (part === ERASE.toEnd && atHome)) {
      this.#moveTo(0, 0);
      this.rows = 0;
      const blank = this.#eraser(SCREEN_ROWS);
      this.#sheet?.erase(0, blank);
    } else if (part === ERASE.toEnd) {
      this.#eraseLine(part);
      this.rows = Math.min(this.rows, this.#row + 1);
      this.#sheet?.erase(this.#row + 1, BLANK);
    }
  }
}
