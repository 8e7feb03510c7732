// From the text of --keys to what a Linux keyboard sends.
import { EXIT, Failure } from "../failure.js";

/** The bytes of one key press, as Latin-1. An empty one is a pause. */
export type Key = string;

const ESC = "\x1b";
const FUNCTION_KEYS = ["[A", "[B", "[C", "[D", "[E", "17~", "18~", "19~", "20~", "21~", "23~", "24~"];

const NAMED: Record<string, Key> = {
  ...{ Enter: "\r", Tab: "\t", BackTab: `${ESC}\t`, Space: " ", Backspace: "\x7f", Esc: ESC, Escape: ESC, Wait: "" },
  ...{ Up: `${ESC}[A`, Down: `${ESC}[B`, Right: `${ESC}[C`, Left: `${ESC}[D` },
  ...{ Home: `${ESC}[1~`, Insert: `${ESC}[2~`, Delete: `${ESC}[3~`, End: `${ESC}[4~` },
  ...{ PageUp: `${ESC}[5~`, PageDown: `${ESC}[6~` },
  ...Object.fromEntries(FUNCTION_KEYS.map((code, n) => [`F${n + 1}`, `${ESC}[${code}`])),
};
const ESCAPES: Record<string, Key> = { e: ESC, E: ESC, n: "\n", r: "\r", t: "\t", b: "\b", "\\": "\\", "<": "<" };

const PIECE = /<([A-Za-z][\w-]*)>|\\x([\da-fA-F]{2})|\\([0-3]?[0-7]{1,2})|\\(.?)|./gsu;
/** What follows ESC in a sequence that is not complete yet. */
const OPEN_SEQUENCE = /^(O|\[\[?[\d;]*)$/;

function named(name: string): Key {
  const control = /^c(?:trl)?-([a-z])$/i.exec(name)?.[1];
  if (control) return String.fromCharCode(control.charCodeAt(0) & 0x1f);
  const known = Object.keys(NAMED).find((key) => key.toLowerCase() === name.toLowerCase());
  if (known) return NAMED[known];
  const names = Object.keys(NAMED).join(", ");
  throw new Failure(`--keys has no key <${name}>. It has Ctrl-A to Ctrl-Z, ${names}. Type "<" as \\<.`, EXIT.usage);
}

function keyOf([piece, name, hex, octal, letter]: RegExpMatchArray): Key {
  if (name) return named(name);
  if (hex || octal) return String.fromCharCode(hex ? Number.parseInt(hex, 16) : Number.parseInt(octal, 8));
  if (letter === undefined) return Buffer.from(piece).toString("latin1");
  if (letter in ESCAPES) return ESCAPES[letter];
  throw new Failure(`--keys has no escape ${piece}. Type a backslash as \\\\.`, EXIT.usage);
}

function parseWord(word: string): Key[] {
  if (Object.hasOwn(NAMED, word) || /^Ctrl-[A-Z]$/.test(word)) return [named(word)];
  const keys: Key[] = [];
  for (const piece of word.matchAll(PIECE)) {
    const [key, last = ""] = [keyOf(piece), keys.at(-1)];
    // A sequence that is spelled out must arrive in one piece, as it would from a key.
    const continues = last === ESC ? key === "[" || key === "O" : last[0] === ESC && OPEN_SEQUENCE.test(last.slice(1));
    if (continues) keys[keys.length - 1] += key;
    else keys.push(key);
  }
  return keys;
}

export function parseKeys(words: readonly string[]): Key[] {
  return words.flatMap(parseWord);
}

export function bytesOf(key: Key, applicationCursorKeys: boolean): Buffer {
  const isArrow = key[0] === ESC && /^\[[A-D]$/.test(key.slice(1));
  return Buffer.from(isArrow && applicationCursorKeys ? key.replace("[", "O") : key, "latin1");
}
