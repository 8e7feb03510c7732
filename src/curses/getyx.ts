// getyx(3X) and legacy(3X): a window's cursor, place and size.
import type { ERR } from "./constants.js";
import { onWindow } from "./core/routine.js";
import type { Window } from "./core/window.js";
import type { Point, WINDOW } from "./types.js";

type Getter<Result> = (win: WINDOW | null) => Result;

/** Both coordinates, then each alone. */
function getters(point: (win: Window) => Point): [Getter<Point | typeof ERR>, Getter<number>, Getter<number>] {
  return [
    onWindow([], (win) => ({ ...point(win) })),
    onWindow([], (win) => point(win).y),
    onWindow([], (win) => point(win).x),
  ];
}

export const [getyx, getcury, getcurx] = getters(({ y, x }) => ({ y, x }));
export const [getbegyx, getbegy, getbegx] = getters((win) => win.origin);
export const [getparyx, getpary, getparx] = getters((win) => win.offset);
export const [getmaxyx, getmaxy, getmaxx] = getters((win) => ({ y: win.rows, x: win.columns }));
export const getattrs = onWindow([], (win) => win.attrs >>> 0);
