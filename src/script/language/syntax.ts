// A parsed script. Names are resolved and types are checked, so every value is a number: a pointer is an address.
import type { Position } from "../error.js";
import type { Type } from "./types.js";

export type Operate = (left: number, right: number) => number;

export interface Parameter {
  readonly name: string;
  readonly type: Type;
  /** It may be left out, with all that follow. */
  readonly optional?: boolean;
}

export interface Signature {
  readonly name: string;
  readonly parameters: readonly Parameter[];
  readonly variadic?: boolean;
  readonly returns: Type;
}

/** A function of the script's own. Its parameters are the first cells of its frame. */
export interface ScriptFunction extends Signature {
  frameCells: number;
  /** Absent while only a prototype has been seen. */
  body?: Statement;
}

export function isScriptFunction(callee: Signature): callee is ScriptFunction {
  return "frameCells" in callee;
}

export interface Call {
  readonly kind: "call";
  readonly callee: Signature;
  readonly values: readonly Expression[];
  /** As written. */
  readonly text: string;
}

export interface Assignment {
  readonly kind: "assign";
  readonly address: Expression;
  readonly value: Expression;
  /** From the old value and `value` to the new one. */
  readonly operate: Operate;
  readonly givesOld: boolean;
}

/** An expression of an array type gives the array's address. */
export type Expression = { readonly at: Position; readonly type: Type } & (
  | { readonly kind: "constant"; readonly value: number }
  | { readonly kind: "frameAddress"; readonly offset: number }
  | { readonly kind: "load"; readonly address: Expression }
  | { readonly kind: "operation"; readonly operate: Operate; readonly left: Expression; readonly right: Expression }
  | { readonly kind: "choice"; readonly test: Expression; readonly yes: Expression; readonly no: Expression }
  | Assignment
  | Call
);

export interface Loop {
  readonly kind: "loop";
  readonly test: Expression;
  readonly body: Statement;
  readonly step?: Expression;
  /** As do-while. */
  readonly bodyFirst?: boolean;
}

export interface Switch {
  readonly kind: "switch";
  readonly value: Expression;
  /** Each gives the statement of the body to start at. The default has no value. */
  readonly labels: readonly { readonly value?: Expression; readonly index: number }[];
  readonly body: readonly Statement[];
}

export type Statement =
  | { readonly kind: "expression" | "return"; readonly value: Expression }
  /** Zeroes a variable. */
  | { readonly kind: "declare"; readonly address: Expression; readonly type: Type }
  | { readonly kind: "block"; readonly body: readonly Statement[] }
  | { readonly kind: "if"; readonly test: Expression; readonly yes: Statement; readonly no?: Statement }
  | { readonly kind: "break" | "continue" }
  | Loop
  | Switch;

export interface Program {
  /** The statements outside functions, then the call of main if there is one. */
  readonly body: Statement;
  /** Memory up to the stack, with the string constants in place. */
  readonly data: readonly number[];
  /** The library routines that the script names. */
  readonly uses: ReadonlySet<string>;
}
