// vgacurses render
import { createReadStream } from "node:fs";
import { isArt } from "../art/detect.js";
import { decodeText, detectEncoding } from "../art/encoding.js";
import type { ArtOptions } from "../art/index.js";
import { LIMITS } from "../art/limits.js";
import type { DialectName } from "../curses/dialects.js";
import { captureBlink, type Phase } from "../image/index.js";
import { cannot, EXIT, exitCodeOf, Failure } from "./failure.js";
import type { ScreenFlags } from "./flags.js";
import { ImageFile } from "./image-file.js";
import { guessKind, type InputKind, isLegacyText } from "./input-kind.js";
import { warn } from "./print.js";
import { createScreen } from "./screen.js";

export interface RenderFlags extends ScreenFlags, Pick<ArtOptions, "font" | "encoding"> {
  output?: string;
  as?: InputKind;
  dialect?: DialectName;
  onlcr?: boolean;
}

interface Drawing {
  phases: readonly Phase[];
  /** What was assumed or left out. */
  notes: readonly string[];
  /** Where the file has a say in it. */
  aspect?: boolean;
}

const STANDARD_INPUT = "-";
const LEGACY = "code page 437 (--encoding sets another)";
/** The first and last lines that script(1) adds to a capture. */
const TYPESCRIPT_LINES = /^Script started on .*\n|\nScript done on .*\n$/g;
const LONGEST_CALL = 80;

/** A call as one short line. */
function abridge(call: string): string {
  const line = call.replace(/\s+/g, " ");
  return line.length > LONGEST_CALL ? `${line.slice(0, LONGEST_CALL)}...` : line;
}

async function drawScript(bytes: Uint8Array, flags: RenderFlags): Promise<Drawing> {
  const { runScript } = await import("../script/index.js");
  const vga = createScreen(flags);
  const source = decodeText(bytes, flags.encoding);
  const { calls, ending } = await runScript(source, vga, { term: flags.term, dialect: flags.dialect });
  const failed = calls.find(({ result, name }) => result === "ERR" && !name.endsWith("getch"));
  const notes = [
    ...(!flags.encoding && isLegacyText(bytes) ? [`It is not UTF-8, so it was read as ${LEGACY}.`] : []),
    ...(failed ? [`Line ${failed.line}: ${abridge(failed.text)} is the first call that gave ERR.`] : []),
    ...(ending === "endless" ? ["The script does not end. This is its screen at the step limit."] : []),
  ];
  return { phases: captureBlink(vga), notes };
}

async function drawStream(bytes: Uint8Array, flags: RenderFlags): Promise<Drawing> {
  const { LinuxConsole } = await import("../console/index.js");
  const utf8 = detectEncoding(bytes).startsWith("utf-16") ? Buffer.from(decodeText(bytes)) : Buffer.from(bytes);
  // As Latin-1, each byte is one character and comes back unchanged.
  const stream = utf8
    .toString("latin1")
    .replace(/^\xef\xbb\xbf/, "")
    .replace(TYPESCRIPT_LINES, "");
  // Output that went to a file or a pipe never met the tty driver, which puts a CR before each LF.
  const onlcr = flags.onlcr ?? (stream.includes("\n") && !stream.includes("\r"));
  const vga = createScreen(flags);
  new LinuxConsole(vga).write(Buffer.from(onlcr ? stream.replaceAll("\n", "\r\n") : stream, "latin1"));
  const notes = [
    ...(onlcr && !flags.onlcr ? ["It has no CR, so each LF was taken as CR LF (--no-onlcr keeps them)."] : []),
    ...(vga.inspect.text().trim() ? [] : ["The stream ends with no text on the screen."]),
  ];
  return { phases: captureBlink(vga), notes };
}

async function drawArt(bytes: Uint8Array, flags: RenderFlags, name: string): Promise<Drawing> {
  const { parseArt, renderArt } = await import("../art/index.js");
  const { card, blink, columns, dots, aspect, font, encoding } = flags;
  const ice = blink === undefined ? undefined : !blink;
  const art = parseArt(bytes, { name, columns, ice, dots, aspect, font, encoding });
  const guessed = !flags.as && !encoding && !isArt(name, bytes);
  const notes = [...(guessed ? [`It is not UTF-8, so it was read as art in ${LEGACY}.`] : []), ...art.notes];
  return { phases: renderArt(art, { card }), notes, aspect: art.aspect };
}

const DRAW = { script: drawScript, stream: drawStream, art: drawArt } as const;

/** The flags that only some kinds of file obey. */
const ONLY_FOR: Partial<Record<keyof RenderFlags, readonly InputKind[]>> = {
  term: ["script"],
  dialect: ["script"],
  rows: ["script", "stream"],
  onlcr: ["stream"],
  font: ["art"],
  encoding: ["art", "script"],
};

async function read(file: string, label: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let length = 0;
  try {
    for await (const chunk of file === STANDARD_INPUT ? process.stdin : createReadStream(file)) {
      length += chunk.length;
      if (length > LIMITS.bytes) throw new Error(`it is past the limit of ${LIMITS.bytes / 2 ** 20} MiB`);
      chunks.push(chunk);
    }
    if (length === 0) throw new Error("it is empty");
  } catch (error) {
    throw cannot(`read ${label}`, error);
  }
  return Buffer.concat(chunks);
}

async function draw(file: string, bytes: Uint8Array, flags: RenderFlags): Promise<Drawing> {
  const kind = flags.as ?? guessKind(file, bytes);
  const drawing = await DRAW[kind](bytes, flags, file);
  const ignored = Object.entries(ONLY_FOR)
    .filter(([flag, kinds]) => flag in flags && !kinds.includes(kind))
    .map(([flag]) => `It was read as ${kind === "art" ? kind : `a ${kind}`}, so --${flag} has no effect.`);
  return { ...drawing, notes: [...drawing.notes, ...ignored] };
}

export async function render(file: string, flags: RenderFlags): Promise<void> {
  const label = file === STANDARD_INPUT ? "standard input" : file;
  // Not left to commander, which would say this before it named a mistyped flag.
  if (flags.output === undefined) throw new Failure("Name the picture to write, as in -o out.png.", EXIT.usage);
  const output = new ImageFile(flags.output);
  const bytes = await read(file, label);
  const { phases, notes, aspect } = await draw(file, bytes, flags).catch((error: Error) => {
    throw new Failure(`${label}: ${error.message}`, exitCodeOf(error));
  });
  if (file !== STANDARD_INPUT && output.is(file)) throw new Failure(`Cannot write ${flags.output}: it is the input.`);
  output.write(phases, { aspect: aspect ?? flags.aspect });
  for (const note of notes) warn(`${label}: ${note}`);
}
