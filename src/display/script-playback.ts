import { KeyQueue } from "../curses/index.js";
import { runScript, type ScriptOptions } from "../script/index.js";
import type { Vga } from "../vga/index.js";
import { Sleeper } from "./sleeper.js";

export interface ScriptPlayback {
  /** Lets the card's time pass, which is what ends the script's naps. */
  advance(nanoseconds: number): void;
  /** Rejects if the script fails. */
  readonly finished: Promise<unknown>;
  readonly keys: KeyQueue;
}

/** Starts a script that someone is watching: it waits for keys, and naps on the card's time. */
export function startScript(source: string, vga: Vga, options: Omit<ScriptOptions, "keys" | "sleep">): ScriptPlayback {
  const keys = new KeyQueue();
  const sleeper = new Sleeper();
  const finished = runScript(source, vga, { ...options, keys, sleep: sleeper.sleep });
  return { advance: (nanoseconds) => sleeper.advance(nanoseconds), finished, keys };
}
