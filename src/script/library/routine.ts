// A routine of the library, and the short prototypes from which routines are made.
import type { Parameter, Signature } from "../language/syntax.js";
import { BOOL, INT, pointerTo, STRING, type Type, UNSIGNED, VOID, WINDOW } from "../language/types.js";
import type { Machine } from "./machine.js";

export interface Argument {
  readonly value: number;
  readonly type: Type;
}

export type Run = (machine: Machine, ...args: Argument[]) => number | Promise<number>;

/** "status" is OK or ERR. */
const RESULT_TYPES = { status: INT, int: INT, bool: BOOL, chtype: UNSIGNED, string: STRING, window: pointerTo(WINDOW) };
export type ResultKind = keyof typeof RESULT_TYPES;

export interface Prototype extends Signature {
  readonly result: ResultKind;
}

export interface Routine extends Prototype {
  /** Whether its calls belong in the record. Those that only compute a value do not. */
  readonly recorded: boolean;
  readonly run: Run;
}

/** A parameter's name gives its type. Any other is an int. */
const PARAMETER_TYPES: readonly (readonly [name: RegExp, type: Type])[] = [
  [/win$|^pad$/, pointerTo(WINDOW)],
  [/^(str\d?|fmt|buf)$/, STRING],
  [/^&|^ch(str|buf)$/, pointerTo(INT)],
  [/^(opts|ptr)$/, pointerTo(VOID)],
];

function parameter(name: string): Parameter {
  const type = PARAMETER_TYPES.find(([pattern]) => pattern.test(name))?.[1] ?? INT;
  return { name, type, optional: name === "opts" };
}

/** From text like "int mvprintw(y, x, fmt, ...)". Without a first word, the result is a status. */
export function prototype(text: string): Prototype {
  const [head, list] = text.split(/[()]/);
  const [name, kind = "status"] = head.split(" ").reverse();
  const result = kind as ResultKind;
  const parameters = (list.match(/&?\w+/g) ?? []).map(parameter);
  return { name, parameters, variadic: list.endsWith("..."), result, returns: RESULT_TYPES[result] };
}
