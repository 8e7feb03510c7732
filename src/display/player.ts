// Puts a script or a piece of art on a card, and keeps it going on the card's time. Each kind's code loads when first used.
import type { ArtOptions, ArtViewer, ViewerOptions } from "../art/index.js";
import type { KeyQueue } from "../curses/index.js";
import type { ScriptOptions } from "../script/index.js";
import { Bios, type ModeOptions, type Vga } from "../vga/index.js";
import { Sleeper } from "./sleeper.js";

/** `ice`, `dots` and `signal` serve both kinds. Once the signal is aborted, nothing more is written to the card. */
export interface PlayOptions
  extends Pick<ArtOptions, "name" | "ice" | "dots" | "columns">,
    Pick<ViewerOptions, "baud">,
    Pick<ModeOptions, "rows">,
    Pick<ScriptOptions, "term" | "dialect" | "signal" | "onStart" | "onCall"> {}

export interface Playback {
  /** Lets time pass. Call it before each frame, as `Monitor.beforeFrame` does. */
  advance(nanoseconds: number): void;
  /** Resolves when there is no more to do, or the signal stops it. Rejects if a script fails on its way. */
  readonly finished: Promise<unknown>;
  /** For art. */
  readonly viewer?: ArtViewer;
  /** For a script. */
  readonly keys?: KeyQueue;
}

const ESCAPE = 0x1b;

/** Tells art from a script by the name and the bytes. It resolves once the first picture is on the card. */
export async function play(bytes: Uint8Array, vga: Vga, options: PlayOptions = {}): Promise<Playback> {
  const [{ isArt }, { decodeText }] = await Promise.all([import("../art/detect.js"), import("../art/encoding.js")]);
  // The address of a download or a blob has no extension to go by.
  const art = isArt(options.name, bytes) || bytes.includes(ESCAPE);
  return art ? playArt(bytes, vga, options) : playScript(decodeText(bytes), vga, options);
}

export async function playArt(bytes: Uint8Array, vga: Vga, options: PlayOptions = {}): Promise<Playback> {
  const { name, ice, dots, columns, baud, signal } = options;
  const { ArtViewer, parseArt } = await import("../art/index.js");
  signal?.throwIfAborted();
  const viewer = new ArtViewer(vga, parseArt(bytes, { name, ice, dots, columns }), { baud });
  let finish = (): void => {};
  const finished = new Promise<void>((resolve) => {
    finish = resolve;
  });
  function advance(nanoseconds: number): void {
    if (!signal?.aborted) viewer.advance(nanoseconds);
    if (!viewer.playing || signal?.aborted) finish();
  }
  advance(0);
  return { advance, finished, viewer };
}

export async function playScript(source: string, vga: Vga, options: PlayOptions = {}): Promise<Playback> {
  const { term, dialect, ice, dots, rows, signal, onStart, onCall } = options;
  const [{ runScript }, { KeyQueue }] = await Promise.all([import("../script/index.js"), import("../curses/index.js")]);
  signal?.throwIfAborted();
  const bios = new Bios(vga);
  bios.setMode(3, { rows, dots });
  bios.setBlink(!ice);

  const keys = new KeyQueue();
  const sleeper = new Sleeper();
  const finished = runScript(source, vga, { term, dialect, keys, sleep: sleeper.sleep, signal, onStart, onCall });
  // By the next task the script has ended, or is waiting for a key, for time or for its next turn.
  await Promise.race([finished, new Promise((resolve) => setTimeout(resolve))]);
  return { advance: (nanoseconds) => sleeper.advance(nanoseconds), finished, keys };
}
