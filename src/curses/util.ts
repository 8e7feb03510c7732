// util(3X): names for characters and keys, and throwing input away.
import { A_CHARTEXT, ERR, OK } from "./constants.js";
import { attributes, between } from "./core/arguments.js";
import { DELETE, spell } from "./core/cell.js";
import { onScreen } from "./core/routine.js";
import * as codes from "./key-codes.js";

const FUNCTION_KEYS = 64;
const BOUNDS = ["KEY_CODE_YES", "KEY_MIN", "KEY_MAX"];
const keyCode = between(0, codes.KEY_MAX);

export function unctrl(ch: number): string | typeof ERR {
  return attributes(ch) ? spell(ch & A_CHARTEXT) : ERR;
}

/** Null for a code that is no key. */
export function keyname(c: number): string | null {
  if (!keyCode(c)) return null;
  if (c <= A_CHARTEXT) return (c > DELETE ? "M-" : "") + spell(c & DELETE);
  if (c >= codes.KEY_F0 && c < codes.KEY_F0 + FUNCTION_KEYS) return `KEY_F(${c - codes.KEY_F0})`;
  return Object.entries(codes).find(([name, code]) => code === c && !BOUNDS.includes(name))?.[0] ?? null;
}

export const flushinp = onScreen([], ({ keyboard }): number => {
  keyboard.flush();
  return OK;
});
