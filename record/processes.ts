import {
  type ChildProcessWithoutNullStreams,
  execFileSync,
  type SpawnOptionsWithoutStdio,
  spawn,
} from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";

const PATIENCE_SECONDS = 600;

/** Runs a program to its end and returns what it printed. If it fails, the error holds its complaint. */
export function run(
  program: string,
  args: string[],
  options: { cwd?: string; input?: string; env?: NodeJS.ProcessEnv } = {},
): Buffer {
  return execFileSync(program, args, {
    stdio: "pipe",
    maxBuffer: 2 ** 30,
    timeout: PATIENCE_SECONDS * 1000,
    ...options,
  });
}

export class Running {
  readonly child: ChildProcessWithoutNullStreams;
  readonly exited: Promise<unknown>;
  output = "";
  #errors = "";

  constructor(program: string, args: string[], options: SpawnOptionsWithoutStdio = {}) {
    this.child = spawn(program, args, options);
    this.child.stdout.on("data", (text) => {
      this.output += text;
    });
    this.child.stderr.on("data", (text) => {
      this.#errors += text;
    });
    this.exited = once(this.child, "close");
  }

  /** Fails if the program ends first, or takes too long. */
  async until(what: string, condition: () => boolean): Promise<void> {
    const deadline = Date.now() + PATIENCE_SECONDS * 1000;
    while (!condition()) {
      const ended = (this.child.exitCode ?? this.child.signalCode) !== null;
      if (ended || Date.now() > deadline) {
        throw new Error(
          `${this.child.spawnfile} ${ended ? "ended" : "hung"} before ${what}. ${this.output}${this.#errors}`,
        );
      }
      await sleep(20);
    }
  }

  /** Does the work, and then ends the program whatever happened. */
  async during<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } finally {
      this.child.kill();
      await this.exited;
    }
  }
}
