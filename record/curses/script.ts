// Scripts of curses calls, as data.

export interface WindowName {
  win: string;
}
export type Argument = number | string | boolean | WindowName;

/** The name of a function and its arguments, without those that C passes for results or keeps in reserve. */
export type Call = [name: string, ...args: Argument[]];

export interface Script {
  name: string;
  term: string;
  /** Overrides the terminal's number of pairs. */
  pairs?: number;
  calls: Call[];
}

export const STDSCR: WindowName = { win: "stdscr" };

/** ncurses' values. */
export const A = {
  STANDOUT: 1 << 16,
  UNDERLINE: 1 << 17,
  REVERSE: 1 << 18,
  BLINK: 1 << 19,
  DIM: 1 << 20,
  BOLD: 1 << 21,
  ALTCHARSET: 1 << 22,
  INVIS: 1 << 23,
  PROTECT: 1 << 24,
} as const;

export const VISIBLE_ATTRIBUTES = [A.STANDOUT, A.UNDERLINE, A.REVERSE, A.BLINK, A.DIM, A.BOLD];

export function pair(number: number): number {
  return number << 8;
}

export function chtype(character: string, attributes: number = 0): number {
  return character.charCodeAt(0) | attributes;
}

export function limitsOf(term: string): { colors: number; pairs: number } {
  return term === "linux-16color" ? { colors: 16, pairs: 256 } : { colors: 8, pairs: 64 };
}
