// The routines that set and read one switch of a window.
import { OK } from "../constants.js";
import type { Flag, WINDOW } from "../types.js";
import { flag } from "./arguments.js";
import { EXTENSION, onWindow, PREDICATE } from "./routine.js";
import type { Option } from "./window.js";

export function optionSetter(option: Option): (win: WINDOW | null, bf: Flag) => number {
  return onWindow([flag], ({ options }, bf: Flag) => {
    options[option] = Boolean(bf);
    return OK;
  });
}

export function optionGetter(option: Option): (win: WINDOW | null) => boolean {
  return onWindow([], ({ options }) => options[option], { ...EXTENSION, ...PREDICATE });
}
