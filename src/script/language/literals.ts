// The values of C's number, character and string constants.
import { quote, ScriptError } from "../error.js";
import type { Token } from "./lexer.js";

const INTEGER = /^(?:(0x[\da-f]+|0b[01]+|[1-9]\d*)|(0[0-7]*))(ul{0,2}|l{1,2}u?)?$/i;
const PIECE = /\\(?:x([\da-fA-F]+)|([0-7]{1,3})|(u[\da-fA-F]{4}|U[\da-fA-F]{8})|(\r\n|[\s\S]))|[^\\]+/gu;
const ESCAPES = new Map(
  Object.entries({
    ...{ a: "\x07", b: "\b", e: "\x1b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" },
    ...{ "\\": "\\", "'": "'", '"': '"', "?": "?", "\n": "", "\r": "", "\r\n": "" },
  }),
);
const utf8 = new TextEncoder();

export function integerOf(token: Token): { value: number; unsigned: boolean } {
  const [, plain, octal, suffix = ""] = INTEGER.exec(token.text) ?? [];
  const value = octal ? Number.parseInt(octal, 8) : Number(plain);
  if (!(value <= 0xffffffff)) throw new ScriptError(`${quote(token.text)} is not a whole number of 32 bits.`, token);
  return { value, unsigned: value > 0x7fffffff || /u/i.test(suffix) };
}

function pieceBytes([piece, hex, octal, universal, letter]: RegExpMatchArray): Iterable<number> | undefined {
  if (hex || octal) {
    const byte = hex ? Number.parseInt(hex, 16) : Number.parseInt(octal, 8);
    return byte <= 0xff ? [byte] : undefined;
  }
  if (universal) {
    const codePoint = Number.parseInt(universal.slice(1), 16);
    return codePoint <= 0x10ffff ? utf8.encode(String.fromCodePoint(codePoint)) : undefined;
  }
  const text = letter ? ESCAPES.get(letter) : piece;
  return text === undefined ? undefined : utf8.encode(text);
}

/** What stands between the quotation marks, as UTF-8. */
export function bytesOf(token: Token): number[] {
  const body = token.text.slice(token.text.search(/["']/) + 1, -1);
  return [...body.matchAll(PIECE)].flatMap((piece) => {
    const bytes = pieceBytes(piece);
    if (!bytes) throw new ScriptError(`${piece[0].slice(0, 12)} is not a valid escape.`, token);
    return [...bytes];
  });
}

export function characterOf(token: Token): number {
  const bytes = bytesOf(token);
  if (bytes.length === 1) return bytes[0];
  throw new ScriptError("Single quotation marks hold one byte. Use a string, or an ACS_ name.", token);
}
