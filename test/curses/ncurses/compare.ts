// Runs a script that ncurses has answered, and finds the first place where we differ.
import { isDeepStrictEqual } from "node:util";
import { LinuxConsole } from "../../../src/console/index.js";
import * as curses from "../../../src/curses/index.js";
import { Vga } from "../../../src/vga/index.js";
import { cellsOf, exported, shownOn } from "../rig.js";
import { type Answered, kindOf } from "./oracle.js";

function inspect(win: curses.WINDOW) {
  const copy = curses.dupwin(win);
  const cells = cellsOf(copy);
  curses.delwin(copy);
  return {
    cursor: [curses.getcury(win), curses.getcurx(win)],
    touched: cells.map((_, y) => Number(curses.is_linetouched(win, y))).join(""),
    cells,
  };
}

/** Our result in the form that the driver prints. */
function asInC(kind: string, result: unknown): unknown {
  if (kind === "v") return null;
  if (kind === "w") return result !== null;
  if (result === curses.ERR) return result;
  if (kind === "s") return Buffer.from(result as string).toString("hex");
  return kind === "o" ? Object.values(result as object).map((value) => value | 0) : result;
}

export async function firstDifference({ term, calls, results, output }: Answered) {
  const vga = new Vga();
  const screen = curses.newterm(term as curses.TermName, vga, { sleep: () => {} });
  const windows: unknown[] = [curses.stdscr];
  for (const [n, [name, ...given]] of calls.entries()) {
    const args = given.map((arg) => (typeof arg === "object" && "win" in arg ? windows[arg.win] : arg));
    const kind = kindOf(name);
    if (name === "keys") screen.keys.push(args[0] as string);
    const skipped = results[n] === "skipped";
    const result = skipped ? null : await exported[name]?.(...args);
    if (kind === "w") windows.push(result);
    if (skipped) continue;
    const ours = name === "inspect" ? inspect(args[0] as curses.WINDOW) : asInC(kind, result);
    if (!isDeepStrictEqual(ours, results[n])) return { at: n, call: calls[n], ours, theirs: results[n] };
  }
  const reference = new Vga();
  new LinuxConsole(reference).write(Buffer.from(output, "hex"));
  const [ours, theirs] = [vga, reference].map(shownOn);
  return isDeepStrictEqual(ours, theirs) ? undefined : { at: calls.length, ours, theirs };
}
