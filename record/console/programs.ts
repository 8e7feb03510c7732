// What real curses programs write to a terminal of 80 by 25.
import { setTimeout as sleep } from "node:timers/promises";

export const EXAMPLES = "/usr/libexec/ncurses-examples";

const TERMS = ["linux", "linux-16color"];
const MILLISECONDS = { beforeKeys: 500, afterKeys: 1200 };

const PROGRAMS: readonly (readonly [command: string, keys: string])[] = [
  ["dialog --menu Pick 15 50 5 a one b two c three", "\x1b[B"],
  ["dialog --calendar When 3 40 24 8 1991", "\t\t\x1b[C"],
  ["dialog --checklist Cards 14 44 4 cga CGA off ega EGA off vga VGA on", " \x1b[B "],
  ["ncurses", "b\n"],
  ["ncurses", "c\n"],
  ["ncurses", "d\n\x1b[B500="],
  ["ncurses", "f\n"],
  ["ncurses", "F\n"],
  ["firework", ""],
  ["hanoi -n 5 -X", ""],
  ["knight", " "],
  ["lrtest", ""],
  ["rain", ""],
  ["worm", ""],
  ["xmas", ""],
];

async function capture(command: string, keys: string, term: string): Promise<Buffer> {
  const { spawn } = await import("@lydell/node-pty").catch(() => {
    throw new Error("Recording programs needs the optional package @lydell/node-pty: run npm install.");
  });
  const [program, ...args] = command.split(" ");
  const env = { LANG: "C.UTF-8", PATH: `${EXAMPLES}:${process.env.PATH}` };
  const pty = spawn(program, args, { name: term, cols: 80, rows: 25, env, encoding: null });
  const chunks: Buffer[] = [];
  pty.onData((chunk) => chunks.push(Buffer.from(chunk)));
  await sleep(MILLISECONDS.beforeKeys);
  pty.write(keys);
  await sleep(MILLISECONDS.afterKeys);
  // With no chance to clear its screen.
  pty.kill("SIGKILL");
  if (chunks.length === 0) throw new Error(`"${command}" wrote nothing.`);
  return Buffer.concat(chunks);
}

/** The programs run in real time, so their output differs from one recording to the next. */
export async function programStreams(): Promise<Map<string, Buffer>> {
  const streams = new Map<string, Buffer>();
  for (const [command, keys] of PROGRAMS) {
    const outputs = await Promise.all(TERMS.map((term) => capture(command, keys, term)));
    for (const [n, term] of TERMS.entries()) streams.set(`${command} ${JSON.stringify(keys)} (${term})`, outputs[n]);
  }
  return streams;
}
