// Builds typed expressions by C's rules, and folds those whose operands are constant.
import { Fault, type Position, ScriptError } from "../error.js";
import type { Expression, Operate } from "./syntax.js";
import { BOOL, cellsOf, describe, INT, pointerTo, promoted, type Type, targetOf, wrap } from "./types.js";

function divisor(value: number): number {
  if (value === 0) throw new Fault("Division by zero.");
  return value;
}

const ARITHMETIC: Record<string, Operate> = {
  "*": Math.imul,
  "/": (a, b) => Math.trunc(a / divisor(b)),
  "%": (a, b) => a % divisor(b),
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "<<": (a, b) => a << b,
  ">>": (a, b) => (a < 0 ? a >> b : a >>> b),
  "&": (a, b) => a & b,
  "^": (a, b) => a ^ b,
  "|": (a, b) => a | b,
};

const COMPARISONS: Record<string, (a: number, b: number) => boolean> = {
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
};

interface Rule {
  readonly type: Type;
  readonly operate: Operate;
}

function pointerRule(operator: string, left: Type, right: Type): Rule | undefined {
  const [from, to] = [targetOf(left), targetOf(right)];
  const target = from ?? to;
  if (!target || target.kind === "window") return undefined;
  const stride = cellsOf(target);
  if (from && to) return operator === "-" ? { type: INT, operate: (a, b) => ((a - b) / stride) | 0 } : undefined;
  const type = pointerTo(target);
  if (operator === "+") return { type, operate: from ? (a, b) => a + (b | 0) * stride : (a, b) => a * stride + b };
  return operator === "-" && from ? { type, operate: (a, b) => a - (b | 0) * stride } : undefined;
}

function ruleFor(operator: string, left: Type, right: Type, at: Position): Rule {
  const type = operator === "<<" || operator === ">>" ? promoted(left) : promoted(left, right);
  const [compare, compute] = [COMPARISONS[operator], ARITHMETIC[operator]];
  if (compare) return { type: INT, operate: (a, b) => Number(compare(wrap(type, a), wrap(type, b))) };
  if (left.kind === "integer" && right.kind === "integer") {
    return { type, operate: (a, b) => wrap(type, compute(wrap(type, a), wrap(type, b))) };
  }
  const rule = pointerRule(operator, left, right);
  if (!rule) throw new ScriptError(`"${operator}" cannot take ${describe(left)} and ${describe(right)}.`, at);
  return rule;
}

export function constant(value: number, at: Position, type: Type = INT): Expression {
  return { kind: "constant", at, type, value };
}

function operation({ type, operate }: Rule, left: Expression, right: Expression, at: Position): Expression {
  if (left.kind !== "constant" || right.kind !== "constant") {
    return { kind: "operation", at, type, operate, left, right };
  }
  try {
    return constant(operate(left.value, right.value), at, type);
  } catch {
    // A division by zero is a mistake only if it runs.
    return { kind: "operation", at, type, operate, left, right };
  }
}

export function cast(type: Type, value: Expression): Expression {
  return operation({ type, operate: (a) => wrap(type, a) }, value, constant(0, value.at), value.at);
}

export function choice(test: Expression, yes: Expression, no: Expression): Expression {
  const target = targetOf(yes.type) ?? targetOf(no.type);
  const type = target ? pointerTo(target) : promoted(yes.type, no.type);
  if (test.kind === "constant") return cast(type, test.value ? yes : no);
  return cast(type, { kind: "choice", at: test.at, type, test, yes, no });
}

export function binary(operator: string, left: Expression, right: Expression, at: Position): Expression {
  if (operator === "&&") return choice(left, cast(BOOL, right), constant(0, at));
  if (operator === "||") return choice(left, constant(1, at), cast(BOOL, right));
  if (operator === ",") return operation({ type: right.type, operate: (_, b) => b }, left, right, at);
  return operation(ruleFor(operator, left.type, right.type, at), left, right, at);
}

/** The variable of this type at an address. */
export function variableAt(address: Expression, type: Type, at: Position): Expression {
  return type.kind === "array" ? { ...address, type, at } : { kind: "load", at, type, address };
}

export function dereference(pointer: Expression, at: Position): Expression {
  const target = targetOf(pointer.type);
  if (!target || target.kind === "void" || target.kind === "window") {
    throw new ScriptError(`Only an array or a pointer has elements, and this is ${describe(pointer.type)}.`, at);
  }
  return variableAt(pointer, target, at);
}

export function element(array: Expression, index: Expression, at: Position): Expression {
  const { type, operate } = ruleFor("+", array.type, index.type, at);
  // One past the end is left to the guard cell, so that &a[length] stays legal.
  const length = array.type.kind === "array" ? array.type.length : undefined;
  const checked: Operate = (address, n) => {
    if (length !== undefined && (n < 0 || n > length)) throw new Fault(`Index ${n} is outside an array of ${length}.`);
    return operate(address, n);
  };
  return dereference(operation({ type, operate: checked }, array, index, at), at);
}

export function addressOf(variable: Expression, at: Position): Expression {
  if (variable.type.kind === "array") return variable;
  if (variable.kind !== "load") throw new ScriptError("This needs a variable.", at);
  return { ...variable.address, type: pointerTo(variable.type) };
}

/** Refuses a value that C would not pass or assign without a cast. `what` names the receiver. */
export function checkAssignable(type: Type, value: Expression, what: string): void {
  const [wanted, given] = [targetOf(type), targetOf(value.type)];
  if (wanted && value.kind === "constant" && value.value === 0) return;
  if (wanted && given && (wanted.kind === "void" || given.kind === "void")) return;
  if (describe(type) === describe(value.type)) return;
  const advice = wanted?.kind === "integer" && !given && value.kind === "load" ? ' Is an "&" missing?' : "";
  throw new ScriptError(`${what} must be ${describe(type)}, not ${describe(value.type)}.${advice}`, value.at);
}

/** `operator` is "" for a plain assignment. */
export function assign(operator: string, target: Expression, value: Expression, givesOld: boolean = false): Expression {
  const { at, type } = target;
  if (type.kind === "array") throw new ScriptError("An array cannot be assigned to. Use strcpy for a string.", at);
  if (!operator) checkAssignable(type, value, "The value");
  const operate: Operate = operator ? ruleFor(operator, type, value.type, at).operate : (_, b) => b;
  return { kind: "assign", at, type, address: addressOf(target, at), value, operate, givesOld };
}
