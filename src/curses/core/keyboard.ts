// A screen's end of the key queue: input modes, the keypad's escape sequences, and waiting.
import * as codes from "../key-codes.js";
import type { Terminal } from "../terminals.js";
import { type KeyQueue, type Keystroke, keystrokesOf } from "./key-queue.js";

/** Resolves when the time has passed. */
export type Sleep = (milliseconds: number) => Promise<void> | void;

/** What the Linux console sends after `ESC [`. */
const EDITING_KEYS: readonly (readonly [code: number, tail: string])[] = [
  [codes.KEY_UP, "A"],
  [codes.KEY_DOWN, "B"],
  [codes.KEY_RIGHT, "C"],
  [codes.KEY_LEFT, "D"],
  [codes.KEY_B2, "G"],
  [codes.KEY_HOME, "1~"],
  [codes.KEY_IC, "2~"],
  [codes.KEY_DC, "3~"],
  [codes.KEY_END, "4~"],
  [codes.KEY_PPAGE, "5~"],
  [codes.KEY_NPAGE, "6~"],
];
const F1_TO_F20 = "[A [B [C [D [E 17~ 18~ 19~ 20~ 21~ 23~ 24~ 25~ 26~ 28~ 29~ 31~ 32~ 33~ 34~".split(" ");

function sequencesOf({ backTab }: Terminal): Map<number, Keystroke[]> {
  const tails = [...EDITING_KEYS, ...F1_TO_F20.map((tail, n) => [codes.KEY_F0 + 1 + n, tail] as const)];
  return new Map(tails.map(([code, tail]) => [code, keystrokesOf(`\x1b[${tail}`)]))
    .set(codes.KEY_BACKSPACE, keystrokesOf("\x7f"))
    .set(codes.KEY_SUSPEND, keystrokesOf("\x1a"))
    .set(codes.KEY_BTAB, keystrokesOf(backTab));
}

export class Keyboard {
  /** False when input comes a line at a time. */
  cbreak = true;
  echo = true;
  /** Whether Return is read as a newline. */
  nl = true;
  /** Milliseconds, or 0 when not in half-delay mode. */
  halfDelay = 0;
  /** What def_prog_mode saved. */
  programMode: Partial<Pick<Keyboard, "cbreak" | "halfDelay">> = {};
  /** Keys from ungetch and the rest of a cooked line, next one last. They are read first, and as they are. */
  readonly pushedBack: Keystroke[] = [];
  /** By KEY_ code. */
  readonly sequences: ReadonlyMap<number, Keystroke[]>;
  readonly #queue: KeyQueue;
  readonly #sleep: Sleep | undefined;
  readonly #waits = new Set<() => void>();
  #closed = false;

  constructor(queue: KeyQueue, terminal: Terminal, sleep: Sleep | undefined) {
    this.#queue = queue;
    this.sequences = sequencesOf(terminal);
    this.#sleep = sleep;
  }

  async nap(milliseconds: number): Promise<void> {
    await this.#wait(milliseconds, () => false);
  }

  /** Whether a key that is `wanted` is there, or comes within `delay` milliseconds. A negative delay never ends. */
  async expect(delay: number, wanted: (stroke: Keystroke) => boolean = () => true): Promise<boolean> {
    const queue = this.#queue;
    const ready = (): boolean => this.pushedBack.length > 0 || queue.waiting.some(wanted);
    // Even a delay of 0 waits, so that a program that polls lets the host deliver keys.
    if (!ready()) await this.#wait(queue.closed ? Math.max(delay, 0) : delay, () => ready() || queue.closed);
    return ready() && !this.#closed;
  }

  /** With `keypad`, a function key comes as its code; without, as its escape sequence. */
  take(keypad: boolean): Keystroke | undefined {
    return this.pushedBack.pop() ?? (keypad ? this.#takeDecoded() : this.#takeRaw());
  }

  unget(stroke: Keystroke): void {
    this.pushedBack.push(stroke);
    for (const check of this.#waits) check();
  }

  flush(): void {
    this.pushedBack.length = 0;
    this.#queue.waiting.length = 0;
  }

  /** Ends every wait, and leaves the queue to other screens. */
  close(): void {
    this.#closed = true;
    for (const check of this.#waits) check();
  }

  #takeDecoded(): Keystroke | undefined {
    const { waiting } = this.#queue;
    for (const [code, sequence] of this.sequences) {
      if (sequence.every((stroke, n) => stroke === waiting[n])) waiting.splice(0, sequence.length, -code);
    }
    return waiting.shift();
  }

  #takeRaw(): Keystroke | undefined {
    const { waiting } = this.#queue;
    const sequence = this.sequences.get(-waiting[0]);
    if (sequence) waiting.splice(0, 1, ...sequence);
    return waiting.shift();
  }

  /** Until the time is up or `done` holds. It fails if the host's sleep does. */
  async #wait(milliseconds: number, done: () => boolean): Promise<void> {
    if (this.#closed) return;
    let finish = (): void => {};
    let timer: ReturnType<typeof setTimeout> | undefined;
    const check = (): void => {
      if (this.#closed || done()) finish();
    };
    this.#waits.add(check);
    this.#queue.listeners.add(check);
    try {
      await new Promise<void>((resolve, reject) => {
        finish = resolve;
        if (milliseconds < 0) return;
        if (this.#sleep) Promise.resolve(this.#sleep(milliseconds)).then(resolve, reject);
        else timer = setTimeout(resolve, milliseconds);
      });
    } finally {
      clearTimeout(timer);
      this.#waits.delete(check);
      this.#queue.listeners.delete(check);
    }
  }
}
