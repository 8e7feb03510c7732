// A program in a pty.
import { closeSync, constants, openSync, writeSync } from "node:fs";
import { constants as os } from "node:os";
import { setTimeout as delay } from "node:timers/promises";
import type { IPty } from "@lydell/node-pty";
import { EXIT } from "../failure.js";

/** The package has these on Unix, and its types leave them out. */
type UnixPty = IPty & { readonly fd: number; readonly ptsName: string };

const GRACE_MILLISECONDS = 500;
const POLL_MILLISECONDS = 10;
const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export class Child {
  /** Once it has ended: its exit status, as a shell gives it. */
  status: number | undefined;
  readonly #pty: UnixPty;
  /** While this end is open too, the pty does not hang up, which would lose the program's last output. */
  readonly #programEnd: number;
  #lastOutput: number | undefined;
  readonly #stop = (signal: NodeJS.Signals): void => {
    this.#signal("SIGKILL");
    process.exit(EXIT.signalBase + os.signals[signal]);
  };

  constructor(spawn: () => IPty, onOutput: (bytes: Buffer) => void) {
    // First, so that there is no moment in which a signal would leave the program behind.
    for (const signal of STOP_SIGNALS) process.on(signal, this.#stop);
    const pty = spawn();
    this.#pty = pty as UnixPty;
    this.#programEnd = openSync(this.#pty.ptsName, constants.O_RDWR | constants.O_NOCTTY);
    pty.onData((data) => {
      onOutput(data as unknown as Buffer);
      this.#lastOutput = performance.now();
    });
    pty.onExit(({ exitCode, signal }) => {
      this.status = signal ? EXIT.signalBase + signal : exitCode;
    });
  }

  type(bytes: Buffer): void {
    try {
      if (this.status === undefined) writeSync(this.#pty.fd, bytes);
    } catch {
      // As on a real console, input is lost once a program has left too much of it unread.
    }
  }

  /** Waits until it has written something and then nothing for `quiet` ms, or has ended, or `limit` ms have passed. */
  async settle(quiet: number, limit: number): Promise<void> {
    const start = performance.now();
    for (let now = start; this.status === undefined && now - start < limit; now = performance.now()) {
      if (this.#lastOutput !== undefined && now - Math.max(start, this.#lastOutput) >= quiet) return;
      await delay(POLL_MILLISECONDS);
    }
  }

  /** Hangs up, and then kills whatever is left of the program and its children. */
  async end(): Promise<void> {
    this.#signal("SIGHUP");
    await this.settle(Number.POSITIVE_INFINITY, GRACE_MILLISECONDS);
    this.#signal("SIGKILL");
    closeSync(this.#programEnd);
    for (const signal of STOP_SIGNALS) process.off(signal, this.#stop);
  }

  #signal(signal: NodeJS.Signals): void {
    try {
      // The program leads a process group of its own.
      process.kill(-this.#pty.pid, signal);
    } catch {
      // The group is empty already.
    }
  }
}
