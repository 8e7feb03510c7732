// Calls curses for a script: turns addresses and handles into its arguments, and its results into numbers.
import type { Window } from "../../curses/core/window.js";
import * as curses from "../../curses/index.js";
import type { Parameter } from "../language/syntax.js";
import { describe } from "../language/types.js";
import type { Machine } from "./machine.js";
import { CURSES_PROTOTYPES, type Effect } from "./prototypes.js";
import { type Argument, type Prototype, prototype, type Routine } from "./routine.js";
import { formatText, readText, readValues, toBytes } from "./text.js";

type Outputs = Record<string, number>;
type Result = number | boolean | string | null | number[] | Outputs | Window;

const EXPORTS: Record<string, unknown> = curses;
/** In C these are macros, or as good as. */
const UNRECORDED = /^(COLOR_PAIR|PAIR_NUMBER|KEY_F|get(cur|beg|max|par)[yx])$/;
const OUTPUT = /^&|buf$/;

/** Curses passes over about this many cells in the time of one step. */
const CELLS_PER_STEP = 8;

function toCurses(machine: Machine, { name, type }: Parameter, args: readonly Argument[], at: number): unknown[] {
  const { value } = args[at] ?? {};
  if (name === "opts" || OUTPUT.test(name)) return [];
  if (name === "fmt") return ["%s", formatText(machine, args.slice(at))];
  // A count may follow a string, which then needs no zero at its end.
  const count = args[at + 1]?.value > 0 ? args[at + 1].value : undefined;
  if (name === "str") return [value ? readText(machine, value, count) : null];
  if (name === "chstr") return [value ? readValues(machine, value, count) : null];
  return [describe(type) === "a window" ? machine.windows.at(value) : value];
}

/** Curses gives as its result what C gives through pointers. */
function storeOutputs(machine: Machine, routine: Prototype, args: readonly Argument[], result: Result): number {
  const { memory } = machine;
  const buffer = routine.parameters.findIndex(({ name }) => name.endsWith("buf"));
  if (buffer >= 0) {
    const values = typeof result === "string" ? toBytes(result) : (result as number[]);
    machine.spend(values.length);
    memory.writeWithZero(args[buffer].value, values);
    return routine.result === "status" ? curses.OK : values.length;
  }
  const outputs = result as Outputs;
  for (const [at, { name }] of routine.parameters.entries()) {
    if (name.startsWith("&") && args[at].value) memory.store(args[at].value, outputs[name.slice(1)]);
  }
  return outputs.status ?? curses.OK;
}

function fromCurses(machine: Machine, routine: Prototype, args: readonly Argument[], result: Result): number {
  if (routine.result === "window") return machine.windows.handleOf(result as Window | null);
  if (routine.result === "string") return typeof result === "string" ? machine.temporary(toBytes(result)) : 0;
  if (typeof result === "number" || typeof result === "boolean") return Number(result);
  return storeOutputs(machine, routine, args, result);
}

/** About how many cells a call passes over. Each line of text that it writes may scroll the whole window. */
function cellsPassed(effect: Effect, { rows, columns, options }: Window, inputs: readonly unknown[]): number {
  if (effect !== "draws") return effect === "drawsAll" ? rows * columns : rows + columns;
  const text = inputs.findLast((input) => typeof input === "string") ?? "";
  const lines = text.split(/[\n\t]/).length + text.length / columns;
  return rows + lines * columns * (options.scroll ? rows : 1);
}

function bind(routine: Prototype, effect: Effect): Routine {
  const { name, parameters } = routine;
  const call = EXPORTS[name] as (...inputs: unknown[]) => Result | Promise<Result>;
  const windowAt = parameters.findLastIndex(({ type }) => describe(type) === "a window");
  const sizeAt = parameters.findIndex((parameter) => parameter.name === "nlines");

  function run(machine: Machine, ...args: Argument[]): number | Promise<number> {
    const { windows } = machine;
    const inputs = parameters.flatMap((parameter, at) => toCurses(machine, parameter, args, at));
    const win = windowAt < 0 ? machine.screen.stdscr : windows.at(args[windowAt].value);
    if (win) {
      machine.spend(cellsPassed(effect, win, inputs) / CELLS_PER_STEP);
      windows.note(win, effect);
    }
    if (sizeAt >= 0 || name === "dupwin") {
      const [rows, columns] = sizeAt < 0 ? [win?.rows, win?.columns] : args.slice(sizeAt).map(({ value }) => value);
      machine.spend(windows.makeRoom(rows, columns, name === "wresize" ? win : null) / CELLS_PER_STEP);
    }
    const result = machine.inCurses(() => call(...inputs));
    const finish = (settled: Result): number => fromCurses(machine, routine, args, settled);
    return result instanceof Promise ? machine.awaitKey(win, result.then(finish)) : finish(result);
  }

  return { ...routine, recorded: !UNRECORDED.test(name), run };
}

/** The prototype and those of its w, mv and mvw forms. */
function formsOf(text: string): string[] {
  const { name } = prototype(text);
  const form = (prefix: string, leading: string): string => text.replace(`${name}(`, `${prefix}${name}(${leading}, `);
  if (!(`w${name}` in curses)) return [text];
  return [text, form("w", "win"), ...(`mv${name}` in curses ? [form("mv", "y, x"), form("mvw", "win, y, x")] : [])];
}

export const CURSES_ROUTINES: readonly Routine[] = Object.entries(CURSES_PROTOTYPES).flatMap(([effect, texts]) =>
  texts
    .split(";")
    .flatMap((text) => formsOf(text.trim()))
    .map((text) => bind(prototype(text), effect as Effect)),
);
