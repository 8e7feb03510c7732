import { expect, test } from "vitest";
import * as curses from "../../src/curses/index.js";
import { cellRows, cellsOf, exported, open, readRecordings, shownOn } from "./rig.js";

const recordings = readRecordings("curses.jsonl.gz");

test("all the recordings are there", () => {
  expect(recordings).toHaveLength(272);
});

test.each(recordings.map((recording) => [recording.name, recording]))("%s", (_, recording) => {
  const { term, pairs, calls, windows, screen } = recording;
  const { vga } = open(term, { pairs });
  const known: Record<string, curses.WINDOW | null> = { stdscr: curses.stdscr };
  const ours = calls.map((step: { call: string; args: { win?: string }[]; result?: { win?: string } }) => {
    const member = exported[step.call];
    const result =
      typeof member === "function" ? member(...step.args.map((arg) => known[arg.win ?? ""] ?? arg)) : member;
    if (step.result?.win) known[step.result.win] = result as curses.WINDOW;
    return "result" in step && !step.result?.win ? { ...step, result } : step;
  });
  expect(ours).toEqual(calls);
  for (const [name, win] of Object.entries(known)) {
    const cursor = [curses.getcury(win), curses.getcurx(win)];
    expect(JSON.stringify({ cursor, cells: cellsOf(win) })).toBe(JSON.stringify(windows[name]));
  }
  expect(shownOn(vga)).toMatchObject({
    rows: cellRows(Buffer.from(screen.cells, "hex"), 80),
    cursor: { row: screen.cursor.y, column: screen.cursor.x },
    dac: screen.dac,
  });
});
