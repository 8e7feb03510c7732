// ANS, and plain text, which is ANS without escapes.
import { C0 } from "../../console/parser.js";
import type { Content } from "../art.js";
import { beforeEndOfFile, type Codes } from "../bytes.js";
import { checkLimit, checkSize, figure, LIMITS, truncated } from "../limits.js";
import { Sheet } from "./sheet.js";
import { type Setup, Terminal } from "./terminal.js";

const USUAL_COLUMNS = 80;
const BYTES_BETWEEN_CHECKS = 64 * 1024;

interface Source {
  readonly codes: Codes;
  readonly columns: number | undefined;
  readonly hasSauce: boolean;
  /** Whether the file is known to be whole, by its end-of-file mark or its SAUCE. */
  readonly complete: boolean;
}

/** It stops counting at the limit. */
function longestLine(codes: Codes): number {
  let longest = 0;
  let length = 0;
  for (let at = 0; at < codes.length && longest < LIMITS.columns; at++) {
    length = codes[at] === C0.lineFeed || codes[at] === C0.carriageReturn ? 0 : length + 1;
    longest = Math.max(longest, length);
  }
  return longest;
}

function assumeColumns(codes: Codes, notes: string[]): number {
  // A line that fills the last column wraps too.
  const enough = codes.includes(C0.escape) ? 0 : longestLine(codes) + 1;
  const wraps = enough > USUAL_COLUMNS && enough <= LIMITS.columns;
  const advice = wraps ? ` Some lines wrap, and none would with ${figure(enough)}.` : "";
  notes.push(`The file does not give its width: assumed ${USUAL_COLUMNS} columns (--columns sets it).${advice}`);
  return USUAL_COLUMNS;
}

/** Plain text from a classic Mac ends its lines with a carriage return alone. */
function withLineFeeds(codes: Codes): Codes {
  const several = codes.indexOf(C0.carriageReturn) !== codes.lastIndexOf(C0.carriageReturn);
  if (!several || codes.includes(C0.lineFeed) || codes.includes(C0.escape)) return codes;
  return codes.map((code) => (code === C0.carriageReturn ? C0.lineFeed : code));
}

/** Plays the text without storing it, and gives up as soon as it is too large. */
function measure(codes: Codes, setup: Setup): Terminal {
  const trial = new Terminal(codes, setup);
  for (let bytes = BYTES_BETWEEN_CHECKS; !trial.done; bytes += BYTES_BETWEEN_CHECKS) {
    checkLimit("rows", trial.mostRows, true);
    checkLimit("cells", trial.mostRows * setup.columns, true);
    trial.receive(bytes);
  }
  return trial;
}

export function readAns({ codes: whole, columns: knownColumns, hasSauce, complete }: Source, notes: string[]): Content {
  const text = withLineFeeds(beforeEndOfFile(whole));
  const columns = knownColumns ?? assumeColumns(text, notes);
  // The editors that write SAUCE save any glyph that does not break the line.
  const setup: Setup = { columns, bullets: hasSauce };

  const trial = measure(text, setup);
  if (trial.cutShort && !complete) {
    throw truncated("it ends in the middle of an escape sequence");
  }
  checkSize(columns, trial.mostRows);
  const rows = Math.max(1, trial.rows);
  if (trial.rows === 0) notes.push("The file ends by clearing the screen: play it to see it.");
  if (trial.pen.approximated) notes.push("The card has 16 colours, and the nearest stand in for the file's others.");

  // A copy, as the text is played long after the caller has let go of its bytes.
  const codes = new Uint16Array(text);
  const sheet = new Sheet(columns);
  new Terminal(codes, setup, sheet).receive(codes.length);
  return {
    columns,
    rows,
    cells: sheet.flatten(rows),
    ice: trial.ice || trial.pen.brightBackground || undefined,
    replay: () => new Terminal(codes, setup, new Sheet(columns)),
  };
}
