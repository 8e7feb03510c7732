// C's printf formats. printj converts each value; this refuses what C would leave undefined.
/// <reference path="./printj.d.ts" />
import { sprintf } from "printj/printj.mjs";
import { int, string } from "./arguments.js";

const CONVERSION = /%([-+ #0']*)(\*|\d*)(?:\.(\*|\d*))?(hh?|ll?|[Ljzt]|)(.?)/gs;
/** No window is wider, and JavaScript converts to no more than 100 decimals, of which %g may add four. */
const MAX_WIDTH = 0x7fff;
const MAX_DECIMALS = 96;

function whole(value: unknown): boolean {
  return Number.isInteger(value) || typeof value === "boolean";
}

/** The conversions, and the value that each takes. */
const KINDS: readonly (readonly [letters: string, takes: (value: unknown, precision: number) => boolean])[] = [
  ["diouxX", whole],
  ["aAeEfFgG", (value, precision) => typeof value === "number" && precision <= MAX_DECIMALS],
  ["c", (value) => int(value) || string(value)],
  ["s", string],
];

/** Undefined for a bad conversion, or a value that is missing or of the wrong kind. */
export function format(template: string, values: readonly unknown[]): string | undefined {
  let next = 0;
  let valid = true;
  const amount = (digits: string): number => {
    const value = digits === "*" ? values[next++] : Number(digits);
    valid &&= int(value) && Math.abs(value as number) <= MAX_WIDTH;
    return value as number;
  };
  const text = template.replace(
    CONVERSION,
    (_, flags: string, width: string, precision: string | undefined, size: string, letter: string) => {
      if (letter === "%") return letter;
      const columns = amount(width);
      const digits = precision === undefined ? -1 : amount(precision);
      const value = values[next++];
      valid &&= letter !== "" && KINDS.some(([letters, takes]) => letters.includes(letter) && takes(value, digits));
      if (!valid) return "";
      // printj keeps every format it has seen, so it is given few: sizes go as arguments, and each flag once.
      const once = [..."-+ #0"].filter((flag) => flags.includes(flag) || (flag === "-" && columns < 0)).join("");
      return sprintf(`%${once}*.*${size}${letter}`, Math.abs(columns), Math.max(digits, -1), value);
    },
  );
  return valid ? text : undefined;
}
