// Turns scripts into the C that driver.c includes.
import type { Argument, Call, Script } from "./script.js";

const VARIABLE = /^COLOR(S|_PAIRS)$/;
const MAKES_WINDOW = /^(new|der|sub|dup)(win|pad)$/;
const TAKES_OPTS = /^(mv)?w?(color_set|attr_(on|off|set|get)|chgat)$/;
/** Void, or with a result that the manual calls meaningless. */
const NO_VALUE = /^(reset_color_pairs|w?(bkgdset|attron|attroff|attrset|standout|standend))$/;

/** The C type and name of each out-parameter. */
const OUT_PARAMETERS: Partial<Record<string, Record<string, string>>> = {
  pair_content: { fg: "short", bg: "short" },
  extended_pair_content: { fg: "int", bg: "int" },
  color_content: { r: "short", g: "short", b: "short" },
  extended_color_content: { r: "int", g: "int", b: "int" },
  attr_get: { attrs: "attr_t", pair: "short" },
  wattr_get: { attrs: "attr_t", pair: "short" },
};

export function hasResult([name]: Call): boolean {
  return !NO_VALUE.test(name);
}

/** stdscr, then w1, w2 and so on in the order of their making. */
export function windowNames(calls: Call[]): string[] {
  return ["stdscr", ...calls.filter(([name]) => MAKES_WINDOW.test(name)).map((_, n) => `w${n + 1}`)];
}

function literal(argument: Argument): string {
  if (typeof argument === "object") return argument.win;
  if (typeof argument !== "string") return String(argument);
  return `"${Array.from(Buffer.from(argument), (byte) => `\\${byte.toString(8)}`).join("")}"`;
}

function statement(call: Call, unmadeWindows: string[]): string {
  const [name, ...args] = call;
  const outs = Object.entries(OUT_PARAMETERS[name] ?? {});
  const all = [...args.map(literal), ...outs.map(([out]) => `&${out}`), ...(TAKES_OPTS.test(name) ? ["NULL"] : [])];
  const expression = VARIABLE.test(name) ? name : `${name}(${all.join(", ")})`;
  if (MAKES_WINDOW.test(name)) return `WINDOW_VALUE(${unmadeWindows.shift()}, ${expression});`;
  if (outs.length === 0) return `${hasResult(call) ? "VALUE" : "NO_VALUE"}(${expression});`;
  const declarations = outs.map(([out, type]) => `${type} ${out};`).join(" ");
  const format = `{${outs.map(([out]) => `"${out}":%d`)}}`;
  return `{ ${declarations} RESULTS(${expression}, ${JSON.stringify(format)}, ${outs.map(([out]) => out)}); }`;
}

export function cSource(scripts: Script[]): string {
  const functions = scripts.map(({ calls }, n) => {
    const windows = windowNames(calls);
    const unmade = windows.slice(1);
    const body = [...calls.map((call) => statement(call, unmade)), ...windows.map((name) => `print_window(${name});`)];
    return `static void script${n}(void) {\n${body.join("\n")}\n}\n`;
  });
  return `${functions.join("")}static void (*scripts[])(void) = { ${scripts.map((_, n) => `script${n}`)} };\n`;
}
