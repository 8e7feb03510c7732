// Puts a script or a piece of art on a card, and keeps it going on the card's time. Their code loads on first use.
import type { ArtOptions, ArtViewer, ViewerOptions } from "../art/index.js";
import type { KeyQueue } from "../curses/index.js";
import type { ScriptOptions } from "../script/index.js";
import { Bios, type ModeOptions, type Vga } from "../vga/index.js";

/** `dots` and `signal` serve both kinds. The signal stops the loading, and a script that runs. */
export interface PlayOptions
  extends Pick<ArtOptions, "name" | "dots" | "columns">,
    Pick<ViewerOptions, "baud">,
    Pick<ModeOptions, "rows">,
    Pick<ScriptOptions, "term" | "dialect" | "signal"> {}

export interface Playback {
  /** Lets time pass. Call it before each frame, as `Monitor.beforeFrame` does. */
  advance(nanoseconds: number): void;
  /** Resolves when there is no more to do. Rejects if a script fails on its way. */
  readonly finished: Promise<unknown>;
  /** For art. */
  readonly viewer?: ArtViewer;
  /** For a script. */
  readonly keys?: KeyQueue;
}

const ESCAPE = 0x1b;

/** Tells art from a script by the name and the bytes. It resolves once the first picture is on the card. */
export async function play(bytes: Uint8Array, vga: Vga, options: PlayOptions): Promise<Playback> {
  const [{ isArt }, { decodeText }] = await Promise.all([import("../art/detect.js"), import("../art/encoding.js")]);
  // The address of a download or a blob has no extension to go by.
  const art = isArt(options.name, bytes) || bytes.includes(ESCAPE);
  return art ? playArt(bytes, vga, options) : playScript(decodeText(bytes), vga, options);
}

async function playArt(bytes: Uint8Array, vga: Vga, options: PlayOptions): Promise<Playback> {
  const { name, dots, columns, baud, signal } = options;
  const { ArtViewer, parseArt } = await import("../art/index.js");
  signal?.throwIfAborted();
  const viewer = new ArtViewer(vga, parseArt(bytes, { name, dots, columns }), { baud });
  let finish = (): void => {};
  const finished = new Promise<void>((resolve) => {
    finish = resolve;
  });
  function advance(nanoseconds: number): void {
    viewer.advance(nanoseconds);
    if (!viewer.playing) finish();
  }
  advance(0);
  return { advance, finished, viewer };
}

async function playScript(source: string, vga: Vga, options: PlayOptions): Promise<Playback> {
  const { term, dialect, dots, rows, signal } = options;
  const { startScript } = await import("./script-playback.js");
  signal?.throwIfAborted();
  new Bios(vga).setMode(3, { rows, dots });
  const playback = startScript(source, vga, { term, dialect, signal });
  // By the next task the script has ended, or is waiting for a key, for time or for its next turn.
  await Promise.race([playback.finished, new Promise((resolve) => setTimeout(resolve))]);
  return playback;
}
