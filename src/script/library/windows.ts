// A script's windows: the numbers that stand for them, their limits, and which still wait to be shown.
import type { Screen } from "../../curses/core/screen.js";
import type { Window } from "../../curses/core/window.js";
import { doupdate, touchwin, wnoutrefresh } from "../../curses/index.js";
import { Fault } from "../error.js";
import { LIMITS } from "../limits.js";
import type { Effect } from "./prototypes.js";

/** Handles lie beyond memory, so that none is ever a valid address. */
const FIRST_HANDLE = 0x1000_0000;

export class Windows {
  /** Between endwin and the next refresh. */
  ended = false;
  readonly #screen: Screen;
  /** In the order they were made. */
  readonly #byHandle = new Map<number, Window>();
  readonly #handles = new WeakMap<Window, number>();
  /** Those that have been refreshed, and those drawn on since. */
  readonly #shown = new WeakSet<Window>();
  readonly #drawn = new WeakSet<Window>();
  #anyShown = false;
  #nextHandle = FIRST_HANDLE;

  constructor(screen: Screen) {
    this.#screen = screen;
    this.handleOf(screen.stdscr);
  }

  at(handle: number): Window | null {
    return this.#byHandle.get(handle) ?? null;
  }

  handleOf(win: Window | null): number {
    if (!win) return 0;
    const handle = this.#handles.get(win) ?? this.#nextHandle++ | 0;
    this.#handles.set(win, handle);
    this.#byHandle.set(handle, win);
    return handle;
  }

  /** Throws unless a window of this size fits beside all but `replaced`. Gives its cells. */
  makeRoom(rows: number = 0, columns: number = 0, replaced: Window | null = null): number {
    const wanted = Math.max(0, rows || this.#screen.rows) * Math.max(0, columns || this.#screen.columns);
    let cells = wanted;
    for (const [handle, win] of this.#byHandle) {
      if (win.deleted) this.#byHandle.delete(handle);
      else if (win !== replaced) cells += win.rows * win.columns;
    }
    if (cells > LIMITS.windowCells || (!replaced && this.#byHandle.size >= LIMITS.windows)) {
      throw new Fault(`A script may have ${LIMITS.windows} windows, with ${LIMITS.windowCells} cells in all.`);
    }
    return wanted;
  }

  note(win: Window, effect: Effect): void {
    if (effect === "draws" || effect === "drawsAll") this.#drawn.add(win);
    else if (effect !== "none") {
      this.#drawn.delete(win);
      this.#shown.add(win);
      this.#anyShown = true;
      this.ended = false;
    }
  }

  /** Shows what was drawn and never refreshed, unless that was only the script tidying up for endwin. */
  finalRefresh(): void {
    if (this.ended && this.#anyShown) return;
    const { stdscr, newscr, colors } = this.#screen;
    // The first refresh of stdscr covers the whole screen, so the windows on it must be shown again.
    const covered = this.#drawn.has(stdscr) && !this.#shown.has(stdscr);
    for (const win of this.#byHandle.values()) {
      if (covered && this.#shown.has(win)) touchwin(win);
      else if (!this.#drawn.has(win)) continue;
      wnoutrefresh(win);
    }
    // With nothing to show, an update would only undo what the script did through the ports.
    if (newscr.touched || colors.stale.size > 0) doupdate();
  }
}
