// Whether a file is a script, a terminal's output or text art.
import { formatOf, isArt } from "../art/detect.js";
import { decodeText, detectEncoding } from "../art/encoding.js";

export const INPUT_KINDS = ["script", "stream", "art"] as const;
export type InputKind = (typeof INPUT_KINDS)[number];

const ESCAPE = "\x1b";
/** Enough to tell by. */
const SAMPLE_BYTES = 64 * 1024;

const SCRIPT_NAME = /\.(c|h|curses)$/i;
/** Anything may be saved under this name, so only the content counts. */
const PLAIN_NAME = /\.txt$/i;
const START_OF_C = /^\s*(#\s*(include|define)\b|\/\*\s|(int|char|void|short|chtype|WINDOW) |(for|while) ?\(|\w+\()/;
const CALL = /\w ?\(.{0,200}\) *;/;
/** What follows ESC in sequences that terminals have and ANSI.SYS lacks. */
const TERMINAL_SEQUENCE = /^([()\]]|\[\?25|\[[\d;]*[dGrX]|\[(\d+;)*(1[01]|[34]9|[34]8;[25];[\d;]*)m)/;

/** Whether it is neither ASCII nor Unicode. */
export function isLegacyText(bytes: Uint8Array): boolean {
  return detectEncoding(bytes) === "cp437" && bytes.some((byte) => byte > 0x7f);
}

export function guessKind(name: string, bytes: Uint8Array): InputKind {
  if (SCRIPT_NAME.test(name)) return "script";
  const plain = PLAIN_NAME.test(name);
  if (isArt(plain ? undefined : name, bytes)) return "art";
  // It throws for a picture, an archive or a program.
  formatOf(name, bytes);
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const [text, ...sequences] = decodeText(sample).split(ESCAPE);
  if (sequences.length === 0 && (START_OF_C.test(text) || CALL.test(text))) return "script";
  if (sequences.some((sequence) => TERMINAL_SEQUENCE.test(sequence))) return "stream";
  return isLegacyText(sample) || (plain && sequences.length === 0) ? "art" : "stream";
}
