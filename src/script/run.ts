import { ERR, OK, start_color } from "../curses/index.js";
import { type CursesCell, cursesCell } from "../curses/inspect.js";
import type { Vga } from "../vga/index.js";
import { type Position, quote } from "./error.js";
import { type Host, Interpreter, type Walk } from "./language/interpreter.js";
import type { Call } from "./language/syntax.js";
import { type Ending, Halt, Machine, type MachineOptions } from "./library/machine.js";
import type { ResultKind, Routine } from "./library/routine.js";
import { readText } from "./library/text.js";
import { LIMITS } from "./limits.js";
import { parseScript } from "./parse.js";

/** A call of a library routine, once it has returned. */
export interface ScriptCall extends Position {
  readonly name: string;
  /** As written. */
  readonly text: string;
  /** As a C programmer would say it: "OK", "ERR", "TRUE", "42". */
  readonly result: string;
}

export interface ScriptRun {
  /** The first thousand. */
  readonly calls: readonly ScriptCall[];
  readonly callCount: number;
  /** Absent while the script runs, and after an error. */
  readonly ending?: Ending;
  /** The pair and attributes that curses last showed in a cell. */
  cellAt(row: number, column: number): CursesCell | undefined;
}

/** With neither `sleep` nor `keys`, naps take no time. Without `keys`, the script ends where it would wait for one. */
export interface ScriptOptions extends MachineOptions {
  /** Ends the run quietly, and the card is not touched again. */
  signal?: AbortSignal;
  /** Is given the run before its first statement, for a host that cannot wait for the end. */
  onStart?: (run: ScriptRun) => void;
  onCall?: (call: ScriptCall) => void;
}

const STEPS_PER_CALL = 10;

const RESULT_TEXTS: Record<ResultKind, (value: number, machine: Machine) => string> = {
  status: (value) => (value === OK ? "OK" : "ERR"),
  int: (value) => (value === ERR ? "ERR" : `${value}`),
  bool: (value) => (value ? "TRUE" : "FALSE"),
  chtype: (value) => (value === ERR ? "ERR" : `0x${(value >>> 0).toString(16)}`),
  string: (value, machine) => (value ? quote(readText(machine, value)) : "NULL"),
  window: (value) => (value ? "a window" : "NULL"),
};

function createHost(machine: Machine, record: (call: ScriptCall) => void): Host {
  return {
    memory: machine.memory,
    spend: (steps) => machine.spend(steps),
    pause: () => machine.pause(),
    call({ callee, values, text, at }: Call & { at: Position }, numbers: number[]): number | Promise<number> {
      // The parser found the callee in the library, which holds nothing but routines.
      const { name, recorded, result, run } = callee as Routine;
      const finish = (value: number): number => {
        // The abort may have come during the call's wait, or may come from the host's `onCall`.
        if (recorded && !machine.closed) {
          record({ line: at.line, column: at.column, name, text, result: RESULT_TEXTS[result](value, machine) });
        }
        if (machine.closed) throw new Halt("aborted");
        return value;
      };
      machine.spend(STEPS_PER_CALL);
      const value = run(machine, ...numbers.map((number, n) => ({ value: number, type: values[n].type })));
      return typeof value === "number" ? finish(value) : value.then(finish);
    },
  };
}

async function drive(walk: Walk<void>, signal: AbortSignal | undefined): Promise<Ending> {
  try {
    for (let step = walk.next(); !step.done; ) {
      step = await step.value.then(
        (value) => (signal?.aborted ? walk.return() : walk.next(value)),
        (error) => walk.throw(error),
      );
    }
    return "finished";
  } catch (error) {
    if (error instanceof Halt) return error.ending;
    throw error;
  }
}

/** Rejects with a `ScriptError` for a mistake in the script. Any number of scripts may run at once, each on its card. */
export async function runScript(source: string, vga: Vga, options: ScriptOptions = {}): Promise<ScriptRun> {
  const { signal, onStart, onCall, ...machineOptions } = options;
  const { body, data, uses } = parseScript(source);
  const machine = new Machine(vga, data, machineOptions);
  const { screen } = machine;
  const run = {
    calls: [] as ScriptCall[],
    callCount: 0,
    ending: undefined as Ending | undefined,
    cellAt: (row: number, column: number) => cursesCell(screen, row, column),
  };
  const host = createHost(machine, (call) => {
    if (run.callCount++ < LIMITS.recordedCalls) run.calls.push(call);
    onCall?.(call);
  });
  const abort = (): void => machine.close();
  signal?.addEventListener("abort", abort);
  try {
    // A fragment counts on what a whole program would have done first.
    if (!uses.has("initscr") && !uses.has("start_color")) machine.inCurses(start_color);
    onStart?.(run);
    const ending = signal?.aborted ? "aborted" : await drive(new Interpreter(host).run(body), signal);
    run.ending = signal?.aborted ? "aborted" : ending;
    if (run.ending === "finished") machine.inCurses(() => machine.windows.finalRefresh());
    return run;
  } finally {
    signal?.removeEventListener("abort", abort);
    machine.close();
  }
}
