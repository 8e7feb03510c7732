// What each name means, and where each variable lives.
import { type Position, quote, ScriptError } from "../error.js";
import { LIMITS } from "../limits.js";
import type { Token } from "./lexer.js";
import { nearestName } from "./nearest.js";
import { constant } from "./operators.js";
import type { Expression, ScriptFunction, Signature } from "./syntax.js";
import { CHAR, cellsOf, pointerTo, type Type } from "./types.js";

export type Meaning =
  | { readonly kind: "type"; readonly type: Type }
  | { readonly kind: "constant"; readonly type: Type; readonly value: number }
  | { readonly kind: "variable"; readonly type: Type; readonly address: Expression }
  | { readonly kind: "function"; readonly callee: Signature }
  /** A variable of the library's, such as LINES: a call without brackets. */
  | { readonly kind: "live"; readonly callee: Signature };

/** Addresses below this one belong to nothing, so a small number used as a pointer is caught. */
export const FIRST_ADDRESS = 256;

export class Scope {
  readonly data: number[] = new Array(FIRST_ADDRESS).fill(0);
  /** The function being parsed. */
  function: ScriptFunction | undefined;
  readonly #library: ReadonlyMap<string, Meaning>;
  readonly #levels = [new Map<string, Meaning>()];
  readonly #otherNames: readonly string[];

  /** `otherNames` are the keywords and macros, which may be suggested too. */
  constructor(library: ReadonlyMap<string, Meaning>, otherNames: readonly string[]) {
    this.#library = library;
    this.#otherNames = otherNames;
  }

  find(name: string): Meaning | undefined {
    return this.#levels.findLast((level) => level.has(name))?.get(name) ?? this.#library.get(name);
  }

  unknown(name: Token): ScriptError {
    const declared = this.#levels.toReversed().flatMap((level) => [...level.keys()]);
    const nearest = nearestName(name.text, [...declared, ...this.#otherNames, ...this.#library.keys()]);
    return new ScriptError(`Unknown name ${quote(name.text)}.${nearest ? ` Did you mean ${nearest}?` : ""}`, name);
  }

  define(name: Token, meaning: Meaning): void {
    const level = this.#levels[this.#levels.length - 1];
    if (level.has(name.text)) throw new ScriptError(`${quote(name.text)} is already declared.`, name);
    level.set(name.text, meaning);
  }

  within<Result>(parse: () => Result): Result {
    this.#levels.push(new Map());
    const result = parse();
    this.#levels.pop();
    return result;
  }

  /** Gives the address of a new variable: in the function's frame, unless it is `lasting` or outside functions. */
  allocate(type: Type, at: Position, lasting: boolean = false): Expression {
    // An array is followed by a guard cell.
    const cells = cellsOf(type) + Number(type.kind === "array");
    const owner = lasting ? undefined : this.function;
    const offset = owner ? owner.frameCells : this.data.length;
    if (offset + cells > LIMITS.memoryCells) {
      throw new ScriptError(`Variables and strings may take ${LIMITS.memoryCells} cells in all.`, at);
    }
    if (owner) {
      owner.frameCells += cells;
      return { kind: "frameAddress", at, type: pointerTo(type), offset };
    }
    for (let n = 0; n < cells; n++) this.data.push(0);
    return constant(offset, at, pointerTo(type));
  }

  string(bytes: readonly number[], at: Position): Expression {
    const type: Type = { kind: "array", to: CHAR, length: bytes.length + 1 };
    const start = this.data.length;
    const address = this.allocate(type, at, true);
    for (const [n, byte] of bytes.entries()) this.data[start + n] = byte;
    return { ...address, type };
  }
}
