// Parses the words and stars that name a type.
import { ScriptError } from "../error.js";
import { LIMITS } from "../limits.js";
import type { Token } from "./lexer.js";
import type { Scope } from "./scope.js";
import type { Tokens } from "./tokens.js";
import { integer, pointerTo, type Type } from "./types.js";

const QUALIFIERS = ["const", "volatile", "static", "extern", "register", "inline", "typedef"];
const INTEGER_WORDS = ["char", "short", "int", "long", "signed", "unsigned"];
export const TYPE_WORDS = [...QUALIFIERS, ...INTEGER_WORDS, "enum"];

export function startsType({ text }: Token, scope: Scope): boolean {
  return TYPE_WORDS.includes(text) || scope.find(text)?.kind === "type";
}

/** `words` are all that were read, so that the caller can look for "static". */
export function parseBaseType(tokens: Tokens, scope: Scope): { type: Type; words: string[] } {
  const words: string[] = [];
  let named: Type | undefined;
  for (let typed = false; ; words.push(tokens.next().text)) {
    const { text } = tokens.peek();
    const meaning = typed ? undefined : scope.find(text);
    if (meaning?.kind === "type") named = meaning.type;
    else if (QUALIFIERS.includes(text)) continue;
    else if (!INTEGER_WORDS.includes(text)) break;
    typed = true;
  }
  const bits = words.includes("char") ? 8 : words.includes("short") ? 16 : 32;
  return { type: named ?? integer(bits, words.includes("unsigned")), words };
}

export function parseStars(tokens: Tokens, base: Type): Type {
  let type = base;
  for (let stars = 0; tokens.at("*") || tokens.at("const"); stars++) {
    if (stars > LIMITS.nesting) throw new ScriptError("This is nested too deeply.", tokens.peek());
    if (tokens.next().text === "*") type = pointerTo(type);
  }
  return type;
}
