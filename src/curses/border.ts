// border(3X): borders and lines. A character of 0 stands for the usual ACS_ one.
import { ACS_HLINE, ACS_LLCORNER, ACS_LRCORNER, ACS_ULCORNER, ACS_URCORNER, ACS_VLINE } from "./constants.js";
import { character, int } from "./core/arguments.js";
import { type Cell, toCell } from "./core/cell.js";
import { render } from "./core/output.js";
import { forms, onWindow } from "./core/routine.js";
import { changed } from "./core/update.js";
import type { Window } from "./core/window.js";
import type { Character } from "./types.js";

type Sides = [ls: Character, rs: Character, ts: Character, bs: Character];
type Corners = [tl: Character, tr: Character, bl: Character, br: Character];

const USUAL = [ACS_VLINE, ACS_VLINE, ACS_HLINE, ACS_HLINE, ACS_ULCORNER, ACS_URCORNER, ACS_LLCORNER, ACS_LRCORNER];

function stroke(win: Window, ch: Character, usual: number): Cell {
  return render(win, toCell(ch || usual, win.screen.dialect));
}

function drawBorder(win: Window, ...parts: [...Sides, ...Corners]): number {
  const [left, right, top, bottom, topLeft, topRight, bottomLeft, bottomRight] = USUAL.map((usual, n) =>
    stroke(win, parts[n], usual),
  );
  const { lines, rows, columns } = win;
  for (const [y, line] of lines.entries()) {
    const [first, middle, last] =
      y === rows - 1 ? [bottomLeft, bottom, bottomRight] : y === 0 ? [topLeft, top, topRight] : [left, null, right];
    if (middle) line.fill(0, columns, middle);
    line.set(0, first);
    line.set(columns - 1, last);
  }
  return changed(win);
}

export const [border, wborder] = forms(
  USUAL.map(() => character),
  drawBorder,
);

export const box = onWindow([character, character], (win, verch: Character, horch: Character) =>
  drawBorder(win, verch, verch, horch, horch, 0, 0, 0, 0),
);

export const [hline, whline, mvhline, mvwhline] = forms([character, int], (win, ch: Character, n: number) => {
  win.line.fill(win.x, Math.min(win.x + n, win.columns), stroke(win, ch, ACS_HLINE));
  return changed(win);
});

export const [vline, wvline, mvvline, mvwvline] = forms([character, int], (win, ch: Character, n: number) => {
  const cell = stroke(win, ch, ACS_VLINE);
  for (let y = win.y; y < Math.min(win.y + n, win.rows); y++) win.lines[y].set(win.x, cell);
  return changed(win);
});
