// Makes C's routines out of definitions. A definition runs only when there is a screen, the dialect has the call,
// and every argument passes its check, so a refused call changes nothing.
import { ERR, OK } from "../constants.js";
import type { Feature } from "../dialects.js";
import type { WINDOW } from "../types.js";
import { type Check, int, liveWindow } from "./arguments.js";
import { current, stdscr } from "./current.js";
import type { Screen } from "./screen.js";
import type { Window } from "./window.js";

interface Terms<Failure> {
  /** What a refused call gives: ERR unless stated. */
  fails?: Failure;
  needs?: Feature;
}

export const MAKES_WINDOW = { fails: null };
export const PREDICATE = { fails: false };
export const WAITS: { fails: Promise<typeof ERR> } = { fails: Promise.resolve(ERR) };
export const EXTENSION = { needs: "extensions" } as const;

export function status(succeeded: boolean): number {
  return succeeded ? OK : ERR;
}

function accepts(screen: Screen, needs: Feature | undefined, checks: readonly Check[], args: unknown[]): boolean {
  for (let n = 0; n < checks.length; n++) if (!checks[n](args[n], n, args)) return false;
  return needs === undefined || !screen.dialect.lacks.includes(needs);
}

/** A routine of the current screen. */
export function onScreen<Args extends unknown[], Result, Failure = typeof ERR>(
  checks: readonly Check[],
  body: (screen: Screen, ...args: Args) => Result,
  { fails = ERR as Failure, needs }: Terms<Failure> = {},
): (...args: Args) => Result | Failure {
  return (...args) => (current && accepts(current, needs, checks, args) ? body(current, ...args) : fails);
}

/** A routine that takes a window first. It acts on that window's screen, current or not. */
export function onWindow<Args extends unknown[], Result, Failure = typeof ERR>(
  checks: readonly Check[],
  body: (win: Window, ...args: Args) => Result,
  terms: Terms<Failure> = {},
): (win: WINDOW | null, ...args: Args) => Result | Failure {
  return forms(checks, body, terms)[1];
}

/** `name`, `wname`, `mvname` and `mvwname`. */
export type Forms<Args extends unknown[], Result> = [
  (...args: Args) => Result,
  (win: WINDOW | null, ...args: Args) => Result,
  (y: number, x: number, ...args: Args) => Result,
  (win: WINDOW | null, y: number, x: number, ...args: Args) => Result,
];

/** All four forms of a routine. A manual page exports those that C has. */
export function forms<Args extends unknown[], Result, Failure = typeof ERR>(
  checks: readonly Check[],
  body: (win: Window, ...args: Args) => Result,
  { fails = ERR as Failure, needs }: Terms<Failure> = {},
): Forms<Args, Result | Failure> {
  const takes = (win: unknown, args: Args): win is Window =>
    liveWindow(win) && accepts(win.screen, needs, checks, args);
  const here = (win: WINDOW | null, args: Args): Result | Failure => (takes(win, args) ? body(win, ...args) : fails);
  const at = (win: WINDOW | null, y: number, x: number, args: Args): Result | Failure =>
    takes(win, args) && int(y) && int(x) && win.moveTo(y, x) ? body(win, ...args) : fails;
  return [
    (...args) => here(stdscr, args),
    (win, ...args) => here(win, args),
    (y, x, ...args) => at(stdscr, y, x, args),
    (win, y, x, ...args) => at(win, y, x, args),
  ];
}
