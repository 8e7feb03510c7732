// The types that a program sees. Windows and screens are opaque, as in C.
import type { KeyQueue } from "./core/key-queue.js";

export interface WINDOW {
  readonly [Symbol.toStringTag]: "WINDOW";
}

export interface SCREEN {
  readonly [Symbol.toStringTag]: "SCREEN";
  /** Where getch reads from. */
  readonly keys: KeyQueue;
}

/** Any one Unicode character, with attributes and a pair of any size. */
export interface cchar_t {
  readonly text: string;
  readonly attrs: number;
  readonly pair: number;
}

/** C's chtype (a code up to 255, ORed with attributes and a pair), a string of one character, or a cchar_t. */
export type Character = number | string | cchar_t;

/** C's bool. */
export type Flag = boolean | number;

export interface Point {
  y: number;
  x: number;
}
