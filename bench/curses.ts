// A redraw that changes every cell of 80x25: ours into the card's memory, and native ncurses' into /dev/null.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import * as curses from "vgacurses/curses";
import { Vga } from "vgacurses/vga";
import { type Figure, median, race } from "./measure.js";

const PAIRS = 7;
/** Cells of one colour. */
const RUN = 8;
const LETTERS = 26;
const ROUNDS = 9;
const FRAMES = 100;

function letter(n: number): number {
  return 0x61 + (n % LETTERS);
}

function color(frame: number, y: number, x: number): number {
  return curses.COLOR_PAIR(1 + ((frame + y * 2 + Math.floor(x / RUN)) % PAIRS));
}

const RUNS = Array.from({ length: LETTERS }, (_, first) =>
  String.fromCharCode(...Array.from({ length: RUN }, (_, n) => letter(first + n))),
);

const WORKLOADS: Record<string, (frame: number, y: number) => void> = {
  addch(frame: number, y: number): void {
    for (let x = 0; x < curses.COLS; x++) curses.mvaddch(y, x, letter(frame + x + y * 3) | color(frame, y, x));
  },
  addstr(frame: number, y: number): void {
    for (let x = 0; x < curses.COLS; x += RUN) {
      curses.attrset(color(frame, y, x));
      curses.mvaddstr(y, x, RUNS[(frame + x + y * 3) % LETTERS]);
    }
  },
};

async function compare(workload: string, program: string): Promise<Figure> {
  let frame = 0;
  const redraw = (): void => {
    frame++;
    for (let y = 0; y < curses.LINES; y++) WORKLOADS[workload](frame, y);
    curses.refresh();
  };
  const env = { LINES: String(curses.LINES), COLUMNS: String(curses.COLS) };
  const nativeTimes: number[] = [];
  // The program times itself, which leaves out the cost of starting it.
  const runNative = (): number => nativeTimes.push(Number(execFileSync(program, [workload, `${FRAMES}`], { env })));
  const redrawMany = (): void => {
    for (let n = 0; n < FRAMES; n++) redraw();
  };
  const ours = (await race({ redrawMany, runNative }, { rounds: ROUNDS })).redrawMany / FRAMES;
  const native = median(nativeTimes);
  return {
    name: `full-screen redraw by ${workload} / native ncurses`,
    value: ours / native,
    detail: `${ours.toFixed(3)} ms, ncurses ${native.toFixed(3)} ms`,
  };
}

export async function measure(): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), "vgacurses-bench-"));
  const screen = curses.newterm("linux", new Vga());
  try {
    const program = join(folder, "curses");
    try {
      execFileSync("gcc", ["-O2", "-o", program, fileURLToPath(new URL("curses.c", import.meta.url)), "-lncursesw"]);
    } catch (cause) {
      throw new Error("The curses benchmark needs: sudo apt-get install gcc libncurses-dev", { cause });
    }
    curses.start_color();
    for (let pair = 1; pair <= PAIRS; pair++) curses.init_pair(pair, pair, curses.COLOR_BLACK);
    return [await compare("addch", program), await compare("addstr", program)];
  } finally {
    curses.delscreen(screen);
    rmSync(folder, { recursive: true, force: true });
  }
}
