// touch(3X): which lines the next refresh will copy.
import { flag, int } from "./core/arguments.js";
import { onWindow, PREDICATE, status } from "./core/routine.js";
import type { Flag } from "./types.js";

export const touchwin = onWindow([], (win) => status(win.touchLines(0, win.rows)));
export const untouchwin = onWindow([], (win) => status(win.touchLines(0, win.rows, false)));
export const touchline = onWindow([int, int], (win, start: number, count: number) =>
  status(win.touchLines(start, count)),
);
export const wtouchln = onWindow([int, int, flag], (win, y: number, n: number, changed: Flag) =>
  status(win.touchLines(y, n, Boolean(changed))),
);

export const is_wintouched = onWindow([], (win) => win.touched, PREDICATE);
export const is_linetouched = onWindow([int], (win, line: number) => win.lines[line]?.touched ?? false, PREDICATE);
