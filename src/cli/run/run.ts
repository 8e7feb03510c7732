// vgacurses run
import { LinuxConsole } from "../../console/index.js";
import { captureBlink } from "../../image/index.js";
import { EXIT, Failure } from "../failure.js";
import type { ScreenFlags } from "../flags.js";
import { ImageFile } from "../image-file.js";
import { print, printJson, warn } from "../print.js";
import { createScreen } from "../screen.js";
import { census } from "./census.js";
import { Child } from "./child.js";
import { checkProgram, chooseTerm, loadPty, terminfoFolders } from "./host.js";
import { bytesOf, type Key, parseKeys } from "./keys.js";
import { describeReport } from "./report.js";
import { Watcher } from "./watcher.js";

export interface RunFlags extends ScreenFlags {
  output?: string;
  keys?: string[];
  seconds?: number;
  json?: boolean;
}

/** In milliseconds: how long the output must be quiet, and how long to wait for that. */
const PATIENCE = {
  firstKey: { quiet: 300, limit: 2000 },
  nextKey: { quiet: 60, limit: 300 },
  pause: { quiet: 1000, limit: 1000 },
  /** Without --seconds. */
  end: { quiet: 2000, limit: 10_000 },
} as const;

/** They describe the terminal that this command runs in. */
const OUTER_TERMINAL = ["COLUMNS", "LINES", "TERMCAP", "COLORTERM", "TERM_PROGRAM", "TMUX", "STY"];
/** What the pty package prints in place of a program that it could not start. */
const EXEC_FAILED = /^execvp\(3\) failed\.: (.*)/;

/** Types the keys and waits for the end. Gives the number of keys that were not typed. */
async function operate(child: Child, keys: Key[], press: (key: Key) => void, seconds?: number): Promise<number> {
  const deadline = performance.now() + (seconds ?? Number.POSITIVE_INFINITY) * 1000;
  const left = (): number => deadline - performance.now();
  for (const [n, key] of keys.entries()) {
    const { quiet, limit } = key === "" ? PATIENCE.pause : n === 0 ? PATIENCE.firstKey : PATIENCE.nextKey;
    await child.settle(quiet, Math.min(limit, left()));
    if (child.status !== undefined || left() <= 0) return keys.length - n;
    press(key);
  }
  if (seconds) await child.settle(Number.POSITIVE_INFINITY, left());
  else await child.settle(PATIENCE.end.quiet, PATIENCE.end.limit);
  return 0;
}

export async function run(program: string | undefined, args: string[], flags: RunFlags): Promise<void> {
  // The usual cause is that --keys has taken the program for more keys.
  if (program === undefined) throw new Failure("Name the program after --, as in run --keys q -- top.", EXIT.usage);
  const keys = parseKeys(flags.keys ?? []);
  const output = flags.output === undefined ? undefined : new ImageFile(flags.output);
  const vga = createScreen(flags);
  const biosDac = vga.inspect.registers().dac.entries;
  const { spawn } = await loadPty();
  checkProgram(program);
  const { term, note } = chooseTerm(flags.term, terminfoFolders(process.env));

  const tty = new LinuxConsole(vga, { onReply: (text) => child.type(Buffer.from(text)) });
  const watcher = new Watcher(vga, tty);
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_TERMINAL.includes(name)));
  const options = { name: term, cols: tty.columns, rows: tty.rows, env, encoding: null };
  const child = new Child(
    () => spawn(program, args, options),
    (bytes) => watcher.write(bytes),
  );
  const press = (key: Key): void => {
    watcher.markSeen();
    child.type(bytesOf(key, tty.applicationCursorKeys));
  };
  const keysLeft = await operate(child, keys, press, flags.seconds);
  // The screen is taken first: a program that is hung up on may clear it.
  const { status } = child;
  const shot = status === undefined ? { ...watcher.shot(), earlier: false } : watcher.lastShot();
  await child.end();

  const text = shot.vga.inspect.text();
  const reason = status === EXIT.failed && EXEC_FAILED.exec(text)?.[1];
  if (reason) throw new Failure(`Cannot run ${program} or its interpreter: ${reason.toLowerCase()}.`, EXIT.cannotRun);
  output?.write(captureBlink(shot.vga), { aspect: flags.aspect });
  if (note) warn(note);
  if (keysLeft > 0) warn(`The run ended with ${keysLeft} of ${keys.length} keys not typed.`);

  const { blink } = vga.inspect.layout();
  const findings = census(shot, biosDac);
  const report = { card: vga.card, term, blink, status: status ?? null, beforeClearing: shot.earlier, findings, text };
  if (flags.json) printJson(report);
  else print(...describeReport(program, report));
  process.exitCode = status ?? EXIT.ok;
}
