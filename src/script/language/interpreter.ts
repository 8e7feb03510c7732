// Walks a parsed script. The walk is a generator, so that it can stop at any call that waits.
import { Fault, type Position, ScriptError } from "../error.js";
import { LIMITS } from "../limits.js";
import type { Memory } from "./memory.js";
import {
  type Assignment,
  type Call,
  type Expression,
  isScriptFunction,
  type Loop,
  type ScriptFunction,
  type Statement,
  type Switch,
} from "./syntax.js";
import { cellsOf, type Type, wrap } from "./types.js";

/** What the script runs on. Where a method gives a promise, the script waits for it. */
export interface Host {
  readonly memory: Memory;
  /** Counts work against the step limit. */
  spend(steps: number): void;
  /** Called before each turn of a loop and each of the script's own functions. */
  pause(): Promise<number> | undefined;
  call(call: Call & { at: Position }, values: number[]): number | Promise<number>;
}

/** Yields what it waits for, and is resumed with the result. */
export type Walk<Result> = Generator<Promise<number>, Result, number>;

/** How a statement ended: by running off its end, by a jump, or by returning a value. */
type Outcome = undefined | "break" | "continue" | number;

export class Interpreter {
  readonly #host: Host;
  readonly #memory: Memory;
  #frame = 0;
  #at: Position = { line: 1, column: 1 };

  constructor(host: Host) {
    this.#host = host;
    this.#memory = host.memory;
  }

  *run(body: Statement): Walk<void> {
    try {
      yield* this.#execute(body, 0);
    } catch (error) {
      throw error instanceof Fault ? new ScriptError(error.message, this.#at) : error;
    }
  }

  *#execute(statement: Statement, depth: number): Walk<Outcome> {
    this.#host.spend(1);
    switch (statement.kind) {
      case "expression":
        yield* this.#evaluate(statement.value, depth + 1);
        return undefined;
      case "return":
        return yield* this.#evaluate(statement.value, depth + 1);
      case "declare": {
        const cells = cellsOf(statement.type);
        this.#memory.clear(yield* this.#evaluate(statement.address, depth + 1), cells, statement.type.kind === "array");
        this.#host.spend(cells >> 6);
        return undefined;
      }
      case "block":
        return yield* this.#sequence(statement.body, 0, depth + 1);
      case "if": {
        const branch = (yield* this.#evaluate(statement.test, depth + 1)) ? statement.yes : statement.no;
        return branch && (yield* this.#execute(branch, depth + 1));
      }
      case "loop":
        return yield* this.#loop(statement, depth + 1);
      case "switch":
        return yield* this.#switch(statement, depth + 1);
      default:
        return statement.kind;
    }
  }

  *#sequence(body: readonly Statement[], first: number, depth: number): Walk<Outcome> {
    for (let n = first; n < body.length; n++) {
      const outcome = yield* this.#execute(body[n], depth + 1);
      if (outcome !== undefined) return outcome;
    }
    return undefined;
  }

  *#loop({ test, body, step, bodyFirst }: Loop, depth: number): Walk<Outcome> {
    for (let untested = bodyFirst; untested || (yield* this.#evaluate(test, depth + 1)); untested = false) {
      const pause = this.#host.pause();
      if (pause) yield pause;
      const outcome = yield* this.#execute(body, depth + 1);
      if (outcome === "break") break;
      if (typeof outcome === "number") return outcome;
      if (step) yield* this.#evaluate(step, depth + 1);
    }
    return undefined;
  }

  *#switch({ value, labels, body }: Switch, depth: number): Walk<Outcome> {
    const wanted = (yield* this.#evaluate(value, depth + 1)) | 0;
    let first = body.length;
    for (const label of labels) {
      if (label.value && ((yield* this.#evaluate(label.value, depth + 1)) | 0) !== wanted) continue;
      first = label.index;
      if (label.value) break;
    }
    const outcome = yield* this.#sequence(body, first, depth + 1);
    return outcome === "break" ? undefined : outcome;
  }

  *#evaluate(node: Expression, depth: number): Walk<number> {
    this.#at = node.at;
    this.#host.spend(1);
    if (depth > LIMITS.depth) throw new Fault("Calls and expressions are nested too deeply.");
    switch (node.kind) {
      case "constant":
        return node.value;
      case "frameAddress":
        return this.#frame + node.offset;
      case "load": {
        const address = yield* this.#evaluate(node.address, depth + 1);
        this.#at = node.at;
        return wrap(node.type, this.#memory.load(address));
      }
      case "operation": {
        const left = yield* this.#evaluate(node.left, depth + 1);
        const right = yield* this.#evaluate(node.right, depth + 1);
        this.#at = node.at;
        return node.operate(left, right);
      }
      case "choice":
        return yield* this.#evaluate((yield* this.#evaluate(node.test, depth + 1)) ? node.yes : node.no, depth + 1);
      case "assign":
        return yield* this.#assign(node, depth + 1);
      case "call":
        return wrap(node.type, yield* this.#call(node, depth + 1));
    }
  }

  *#assign(node: Assignment & { at: Position; type: Type }, depth: number): Walk<number> {
    const value = yield* this.#evaluate(node.value, depth + 1);
    const address = yield* this.#evaluate(node.address, depth + 1);
    this.#at = node.at;
    const old = wrap(node.type, this.#memory.load(address));
    const result = wrap(node.type, node.operate(old, value));
    this.#memory.store(address, result);
    return node.givesOld ? old : result;
  }

  *#call(node: Call & { at: Position }, depth: number): Walk<number> {
    const { callee } = node;
    const values: number[] = [];
    for (const [n, argument] of node.values.entries()) {
      const value = yield* this.#evaluate(argument, depth + 1);
      values.push(wrap(callee.parameters[n]?.type ?? argument.type, value));
    }
    this.#at = node.at;
    if (isScriptFunction(callee)) return yield* this.#invoke(callee, values, depth + 1);
    const result = this.#host.call(node, values);
    return typeof result === "number" ? result : yield result;
  }

  *#invoke({ frameCells, body }: ScriptFunction, values: readonly number[], depth: number): Walk<number> {
    const pause = this.#host.pause();
    if (pause) yield pause;
    const caller = this.#frame;
    this.#host.spend(frameCells >> 6);
    this.#frame = this.#memory.pushFrame(frameCells);
    for (const [n, value] of values.entries()) this.#memory.store(this.#frame + n, value);
    const outcome = body && (yield* this.#execute(body, depth + 1));
    this.#memory.popFrame(this.#frame);
    this.#frame = caller;
    return typeof outcome === "number" ? outcome : 0;
  }
}
