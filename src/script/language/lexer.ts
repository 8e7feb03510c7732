// From source text to tokens.
import { type Position, quote, ScriptError } from "../error.js";

const LINE_BREAK = /\r\n?|\n/g;

/** In the order they are tried. */
const PATTERNS = {
  newline: /\r\n?|\n/y,
  space: /[^\S\r\n]+|\\(?:\r\n?|\n)|\/\/[^\r\n]*|\/\*[\s\S]*?\*\//y,
  string: /(?:u8)?"(?:[^"\\\r\n]|\\\r\n|\\[\s\S])*"/y,
  character: /'(?:[^'\\\r\n]|\\.)*'/y,
  name: /[A-Za-z_]\w*/y,
  number: /\d[\w.]*/y,
  symbol: /\.\.\.|<<=?|>>=?|\+\+|--|&&|\|\||->|(?!\/\*)[-+*/%&|^!<>=]=?|[~?:;,.()[\]{}#]/y,
  // An error only if it reaches the parser: #include lines and skipped text may hold anything.
  stray: /\/\*[\s\S]*|[\s\S]/uy,
} as const;

export interface Token extends Position {
  readonly kind: keyof typeof PATTERNS | "end";
  readonly text: string;
  /** Offsets in the source. */
  readonly start: number;
  readonly end: number;
}

const KINDS = Object.keys(PATTERNS) as (keyof typeof PATTERNS)[];

function match(source: string, start: number): Pick<Token, "kind" | "text"> {
  for (const kind of KINDS) {
    PATTERNS[kind].lastIndex = start;
    const text = PATTERNS[kind].exec(source)?.[0];
    if (text) return { kind, text };
  }
  return { kind: "end", text: "" };
}

/** The tokens of each line, without spaces and comments. The last token of all is of the kind "end". */
export function* tokenLines(source: string): Generator<Token[]> {
  let tokens: Token[] = [];
  let line = 1;
  let lineStart = 0;
  for (let start = 0; ; ) {
    const { kind, text } = match(source, start);
    const token = { kind, text, start, end: start + text.length, line, column: start - lineStart + 1 };
    if (kind === "newline" || kind === "end") {
      yield tokens;
      tokens = [];
    } else if (kind !== "space") tokens.push(token);
    if (kind === "end") return yield [token];
    for (const lineBreak of text.matchAll(LINE_BREAK)) {
      line++;
      lineStart = start + lineBreak.index + lineBreak[0].length;
    }
    start = token.end;
  }
}

export function strayError(token: Token): ScriptError {
  const { text } = token;
  if (text.startsWith("/*")) return new ScriptError("This comment is never closed.", token);
  if (`"'`.includes(text)) return new ScriptError(`The closing ${text} is missing on this line.`, token);
  const advice = "“”‘’".includes(text) ? " C needs straight quotation marks." : "";
  return new ScriptError(`Unexpected character ${quote(text)}.${advice}`, token);
}
