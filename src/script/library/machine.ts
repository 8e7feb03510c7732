// What one run of a script works with: its memory, its card and curses screen, its steps and its time.
import { current, makeCurrent } from "../../curses/core/current.js";
import type { Screen } from "../../curses/core/screen.js";
import type { Window } from "../../curses/core/window.js";
import { delscreen, ERR, KeyQueue, napms, newterm, type ScreenOptions, type TermName } from "../../curses/index.js";
import type { Bus, Vga } from "../../vga/index.js";
import { Fault } from "../error.js";
import { Memory } from "../language/memory.js";
import { LIMITS } from "../limits.js";
import { Windows } from "./windows.js";

export interface MachineOptions extends ScreenOptions {
  term?: TermName;
  /** Steps that the script may take between two waits. */
  maxSteps?: number;
}

/** "waiting" is at a key that can never come. "endless" is at the step limit, for a script that is not paced. */
export type Ending = "finished" | "waiting" | "endless" | "aborted";

/** Thrown to end a script without an error. */
export class Halt extends Error {
  readonly ending: Ending;

  constructor(ending: Ending) {
    super(ending);
    this.ending = ending;
  }
}

const STEPS_PER_WAIT = 200;
/** The host's event loop gets a turn this often, so that a busy script freezes no page and can be aborted. */
const STEPS_PER_TURN = 200_000;
/** For the strings that routines give, which hold until this many more have been given. */
const TEMPORARY = { count: 8, cells: 64 } as const;
const LONGEST_NAP = 0x7fff_ffff;

function closedQueue(): KeyQueue {
  const keys = new KeyQueue();
  keys.close();
  return keys;
}

export class Machine {
  readonly vga: Vga;
  readonly memory: Memory;
  readonly screen: Screen;
  readonly windows: Windows;
  /** Of rand. */
  seed = 1;
  /** Whether waits take time. Without keys or a sleep from the host, they return at once. */
  readonly #paced: boolean;
  readonly #maxSteps: number;
  readonly #temporaries: number;
  #temporariesGiven = 0;
  #steps = 0;
  #stepsAtWait = 0;
  #stepsAtTurn = 0;

  constructor(vga: Vga, data: readonly number[], { term, maxSteps = LIMITS.steps, ...options }: MachineOptions) {
    this.vga = vga;
    this.memory = new Memory([...data, ...new Array(TEMPORARY.count * TEMPORARY.cells).fill(0)]);
    this.#temporaries = data.length;
    this.#maxSteps = maxSteps;
    this.#paced = Boolean(options.sleep ?? options.keys);
    const sleep = this.#paced ? options.sleep : (): void => undefined;
    const hostScreen = current;
    this.screen = newterm(term, this.#meteredBus(), {
      ...options,
      keys: options.keys ?? closedQueue(),
      sleep,
    }) as Screen;
    makeCurrent(hostScreen);
    this.windows = new Windows(this.screen);
  }

  get closed(): boolean {
    return this.screen.deleted;
  }

  /** Ends any wait. The picture stays. */
  close(): void {
    delscreen(this.screen);
  }

  /** Curses has one current screen, which other scripts and the host use too. */
  inCurses<Result>(call: () => Result): Result {
    const hostScreen = current;
    makeCurrent(this.screen);
    try {
      return call();
    } finally {
      makeCurrent(hostScreen);
    }
  }

  spend(steps: number): void {
    this.#steps += steps;
    if (this.#steps - this.#stepsAtWait > this.#maxSteps) {
      throw new Fault(`The script has taken ${this.#maxSteps} steps without a wait. Is a loop endless?`);
    }
  }

  pause(): Promise<number> | undefined {
    if (this.#steps - this.#stepsAtTurn < STEPS_PER_TURN) return undefined;
    this.#stepsAtTurn = this.#steps;
    return new Promise((resolve) => setTimeout(() => resolve(0), 0));
  }

  async nap(milliseconds: number): Promise<number> {
    const result = await this.inCurses(() => napms(Math.min(Math.max(milliseconds, 0), LONGEST_NAP)));
    if (milliseconds > 0) this.#waited();
    else this.spend(STEPS_PER_WAIT);
    return result;
  }

  async awaitKey(win: Window | null, reading: Promise<number>): Promise<number> {
    const result = await reading;
    const { keys, keyboard } = this.screen;
    if (result === ERR && keys.closed && win && win.delay < 0 && !keyboard.halfDelay) throw new Halt("waiting");
    this.#waited();
    return result;
  }

  /** Gives the address of a copy. */
  temporary(bytes: Uint8Array): number {
    const address = this.#temporaries + (this.#temporariesGiven++ % TEMPORARY.count) * TEMPORARY.cells;
    this.memory.writeWithZero(address, bytes.subarray(0, TEMPORARY.cells - 1));
    return address;
  }

  #waited(): void {
    this.#steps += STEPS_PER_WAIT;
    this.#stepsAtWait = this.#steps;
    if (!this.#paced && this.#steps > this.#maxSteps) throw new Halt("endless");
  }

  /** The card, at a step for each byte that curses writes to it. */
  #meteredBus(): Bus {
    const { vga } = this;
    return {
      readPort: (port) => vga.readPort(port),
      writePort: (port, value) => vga.writePort(port, value),
      readMemory: (address) => vga.readMemory(address),
      writeMemory: (address, value) => {
        this.#steps++;
        vga.writeMemory(address, value);
      },
    };
  }
}
