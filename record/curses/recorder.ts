// Runs each script on ncurses, and then what ncurses wrote on the Linux console.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Job, type Recorder, range, writeJsonLines } from "../job.js";
import { GUEST_NEEDS, playOnLinux } from "../linux/guest.js";
import { run } from "../processes.js";
import { cSource, hasResult, windowNames } from "./c-source.js";
import { manualScripts } from "./manual.js";
import { randomScript } from "./random-scripts.js";
import type { Script } from "./script.js";

const USUAL_COUNT = 200;

/** The name of a description for the script, compiled into `cwd` if it needs one of its own. */
function terminalFor({ term, pairs }: Script, cwd: string): string {
  if (pairs === undefined) return term;
  const name = `${term}-${pairs}`;
  run("tic", ["-x", "-o", cwd, "-"], { input: `${name}|more pairs,\n\tpairs#${pairs}, use=${term},\n` });
  return name;
}

function runScript(script: Script, index: number, cwd: string): { recording: object; stream: Buffer } {
  const env = { LINES: "25", COLUMNS: "80", TERMINFO: cwd };
  const printed = run(join(cwd, "driver"), [String(index), terminalFor(script, cwd), "stream"], { cwd, env });
  const values = printed
    .toString()
    .trim()
    .split("\n")
    .map((line): unknown => JSON.parse(line));
  const calls = script.calls.map((call, n) => ({
    call: call[0],
    args: call.slice(1),
    ...(hasResult(call) && { result: values[n] }),
  }));
  const windows = Object.fromEntries(windowNames(script.calls).map((name, n) => [name, values[calls.length + n]]));
  return { recording: { ...script, calls, windows }, stream: readFileSync(join(cwd, "stream")) };
}

export const cursesRecorder: Recorder = {
  needs: { ...GUEST_NEEDS, "libncurses-dev": "/usr/include/curses.h", "ncurses-bin": "tic" },

  async record(job: Job): Promise<number> {
    const { seed, count = USUAL_COUNT, out, scratch: cwd } = job;
    const scripts = [...manualScripts(), ...range(count).map((n) => randomScript(`random ${seed}.${n}`))];
    writeFileSync(join(cwd, "scripts.c"), cSource(scripts));
    run("gcc", ["-I.", "-o", "driver", fileURLToPath(new URL("driver.c", import.meta.url)), "-lncursesw"], { cwd });
    const runs = scripts.map((script, n) => runScript(script, n, cwd));
    const outcomes = playOnLinux(
      job,
      runs.map(({ stream }) => stream),
    );
    writeJsonLines(
      join(out, "curses.jsonl.gz"),
      runs.map(({ recording }, n) => ({ ...recording, screen: outcomes[n].screen })),
    );
    return scripts.length;
  },
};
