// What each kind of argument may be: whatever C's type would hold.
import { ERR } from "../constants.js";
import type { cchar_t } from "../types.js";
import { codesOf, widthOf } from "./cell.js";
import { Window } from "./window.js";

export type Check = (value: unknown, at: number, args: readonly unknown[]) => boolean;

export function between(min: number, max: number): (value: unknown) => boolean {
  return (value) => Number.isInteger(value) && (value as number) >= min && (value as number) <= max;
}

export const short = between(-0x8000, 0x7fff);

export function int(value: unknown): boolean {
  return typeof value === "number" && (value | 0) === value;
}

export function natural(value: unknown): boolean {
  return int(value) && (value as number) >= 0;
}

/** 32 bits, signed or not: JavaScript's `|` makes anything with A_ITALIC negative. */
export function mask(value: unknown): boolean {
  return int(value) || (typeof value === "number" && value >>> 0 === value);
}

/** ERR has every bit set, and is never what was meant. */
export function attributes(value: unknown): boolean {
  return mask(value) && value !== ERR;
}

export function flag(value: unknown): boolean {
  return typeof value === "boolean" || int(value);
}

export function string(value: unknown): value is string {
  return typeof value === "string";
}

function oneCharacter(value: unknown): boolean {
  return string(value) && value !== "" && codesOf(value).every((code, n) => n === 0 || widthOf(code) === 0);
}

export function complexCharacter(value: unknown): boolean {
  const { text, attrs, pair } = (value ?? {}) as Partial<cchar_t>;
  return oneCharacter(text) && attributes(attrs) && natural(pair);
}

export function character(value: unknown): boolean {
  return attributes(value) || oneCharacter(value) || complexCharacter(value);
}

export function characters(value: unknown): boolean {
  return Array.isArray(value) && Array.from(value).every(character);
}

export function liveWindow(value: unknown): value is Window {
  return value instanceof Window && !value.deleted && !value.screen.deleted;
}
