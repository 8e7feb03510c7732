// Feeds a program's output to the console, and remembers the screen that it wipes as it leaves.
import type { LinuxConsole } from "../../console/index.js";
import type { Rendition } from "../../console/rendition.js";
import { Bios, type Rgb, Vga } from "../../vga/index.js";

export interface Shot {
  readonly vga: Vga;
  /** What the program asked for in each cell, row by row. */
  readonly asked: readonly (readonly Rendition[])[];
}

const ESC = "\x1b";
// Each of these follows ESC.
const WIPE = /^(\[[0-3]?J|c)/;
const ADDRESS = /^\[\d+(;\d+H|d)/;
const SET_PALETTE = "]P";
const RESET_PALETTE = "]R";
/** A sequence that the next read will finish. */
const UNFINISHED = /^[[\]]?[\d;]{0,8}$/;

/** A program that has wiped its screen may still print its result, or a goodbye, on this many rows. */
const FAREWELL_ROWS = 2;
/** A screen that stays this long has been seen. */
const SEEN_MILLISECONDS = 100;
/** Of the wipes in one read, only the last few can matter, and a copy of the screen is slow. */
const WIPES_WATCHED = 3;

function rowsWithText(vga: Vga): number {
  return vga.inspect.text().split("\n").filter(Boolean).length;
}

export class Watcher {
  readonly #vga: Vga;
  readonly #tty: LinuxConsole;
  #held = "";
  /** Whether the program has moved the cursor to a given place, as full-screen programs do. */
  #fullScreen = false;
  #remembered: Shot | undefined;
  /** Whether the remembered screen was seen, and no wipe has come since. */
  #seen = false;
  #lastWrite = Number.POSITIVE_INFINITY;
  #dacBeforeReset: Rgb[] | undefined;

  constructor(vga: Vga, tty: LinuxConsole) {
    this.#vga = vga;
    this.#tty = tty;
  }

  write(bytes: Buffer): void {
    if (performance.now() - this.#lastWrite >= SEEN_MILLISECONDS) this.markSeen();
    const [text, ...sequences] = (this.#held + bytes.toString("latin1")).split(ESC);
    this.#held = UNFINISHED.test(sequences.at(-1) ?? "-") ? ESC + sequences.pop() : "";
    let pending = text;
    const watched = sequences.flatMap((sequence, n) => (WIPE.test(sequence) ? n : [])).slice(-WIPES_WATCHED);
    for (const [n, sequence] of sequences.entries()) {
      const [wipes, resets] = [watched.includes(n), sequence.startsWith(RESET_PALETTE) && !this.#dacBeforeReset];
      if (wipes || resets) {
        this.#tty.write(Buffer.from(pending, "latin1"));
        pending = "";
      }
      // What is printed an instant before a wipe, such as dialog's answer, only spoils a screen that was seen.
      if (wipes && !this.#seen) this.#remember();
      if (WIPE.test(sequence)) this.#seen = false;
      if (resets) this.#dacBeforeReset = this.#vga.inspect.registers().dac.entries;
      if (sequence.startsWith(SET_PALETTE)) this.#dacBeforeReset = undefined;
      this.#fullScreen ||= ADDRESS.test(sequence);
      pending += ESC + sequence;
    }
    this.#tty.write(Buffer.from(pending, "latin1"));
    this.#lastWrite = performance.now();
  }

  /** Call it before typing a key: the program may answer by leaving. */
  markSeen(): void {
    this.#seen = this.#remember();
  }

  /** A copy of the screen as it is. */
  shot(): Shot {
    const tty = this.#tty;
    const asked = Array.from({ length: tty.rows }, (_, row) =>
      Array.from({ length: tty.columns }, (_, column) => tty.renditionAt(row, column)),
    );
    return { vga: Vga.restore(this.#vga.snapshot()), asked };
  }

  /** Once the program has ended: its screen as it was before any tidying up, and whether that is an earlier one. */
  lastShot(): Shot & { earlier: boolean } {
    const earlier = this.#remembered;
    const rowsLeft = rowsWithText(this.#vga);
    if (earlier && rowsLeft <= (this.#fullScreen ? FAREWELL_ROWS : 0) && rowsLeft < rowsWithText(earlier.vga)) {
      return { ...earlier, earlier: true };
    }
    const shot = this.shot();
    // endwin brings back the usual colours.
    const bios = new Bios(shot.vga);
    if (this.#fullScreen)
      for (const [index, levels] of this.#dacBeforeReset?.entries() ?? []) bios.setDac(index, levels);
    return { ...shot, earlier: false };
  }

  /** Keeps the screen, unless it has no text. */
  #remember(): boolean {
    if (rowsWithText(this.#vga) === 0) return false;
    this.#remembered = this.shot();
    return true;
  }
}
