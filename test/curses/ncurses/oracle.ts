// Runs scripts of calls on the real ncurses.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Windows are numbered as they are asked for, from stdscr's 0. */
export type Argument = number | string | number[] | { win: number };
export type Call = [name: string, ...args: Argument[]];

export interface Script {
  name: string;
  term: string;
  calls: Call[];
}

export interface Answered extends Script {
  results: unknown[];
  /** What ncurses wrote to its terminal, in hexadecimal. */
  output: string;
}

export const NCURSES = {
  gcc: "gcc",
  "libncurses-dev": "/usr/include/curses.h",
  "ncurses-term": "/usr/share/terminfo/l/linux-basic",
};

/** By name: the kind of result, as driver.c has them, and the arguments that C takes besides ours. */
const SIGNATURES: [names: RegExp, kind: string, adapt?: (args: string[]) => string[]][] = [
  [/^(new|der|sub|dup)(win|pad)$/, "w"],
  [/^(is|has_|can_)/, "b"],
  [/^(keys|inspect|reset_color_pairs|wbkgdset|wtimeout|immedok|wsync.*|wcursyncup|wattr(on|off|set)|wstand.*)$/, "v"],
  [/^((mv)?winch|getbkgd|getattrs|termattrs)$/, "u"],
  [/^(mv)?w(in|get)nstr$/, "s", (args) => args.toSpliced(-1, 0, "b")],
  [/^(mv)?winchnstr$/, "a", (args) => args.toSpliced(-1, 0, "b")],
  [/^pair_content$/, "o", (args) => [...args, "h", "h"]],
  [/^color_content$/, "o", (args) => [...args, "h", "h", "h"]],
  [/^wattr_get$/, "o", (args) => [...args, "o", "h"]],
  [/./, "i"],
];

function signatureOf(name: string) {
  return SIGNATURES.find(([names]) => names.test(name)) as (typeof SIGNATURES)[number];
}

export function kindOf(name: string): string {
  return signatureOf(name)[1];
}

function word(argument: Argument): string {
  if (typeof argument === "number") return String(argument);
  if (typeof argument === "string") return `s${Buffer.from(argument).toString("hex")}`;
  return Array.isArray(argument) ? `a${argument}` : `w${argument.win}`;
}

function line([name, ...args]: Call): string {
  const [, kind, adapt = (words: string[]) => words] = signatureOf(name);
  return [kind, name, ...adapt(args.map(word))].join(" ");
}

export function askNcurses(scripts: Script[]): Answered[] {
  const folder = mkdtempSync(join(tmpdir(), "vgacurses-ncurses-"));
  try {
    const driver = join(folder, "driver");
    const source = fileURLToPath(new URL("driver.c", import.meta.url));
    execFileSync("gcc", ["-o", driver, source, "-lncursesw", "-ltinfo", "-lpthread", "-lutil", "-ldl"]);
    const input = scripts.flatMap(({ term, calls }) => [`begin ${term}`, ...calls.map(line), "end"]).join("\n");
    const answers = execFileSync(driver, { input, env: {}, encoding: "utf8", maxBuffer: 2 ** 29 }).split("\n");
    let next = 0;
    const answer = () => JSON.parse(answers[next++]);
    return scripts.map((script) => ({ ...script, results: script.calls.map(answer), output: answer() }));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
