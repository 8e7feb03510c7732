// Scripts: curses calls written as in C. They are parsed and interpreted, and never given to eval.
export { ScriptError } from "./error.js";
export { parseScript } from "./parse.js";
export { runScript, type ScriptCall, type ScriptOptions, type ScriptRun } from "./run.js";
