// bkgd(3X) and bkgrnd(3X): the character and rendition behind a window's text.
import { A_ALTCHARSET, A_CHARTEXT, OK } from "./constants.js";
import { character } from "./core/arguments.js";
import {
  type Cell,
  makeCell,
  SPACE,
  sameCell,
  toCell,
  toChtype,
  toComplex,
  turnOff,
  turnOn,
  widthOf,
} from "./core/cell.js";
import { isPrintable } from "./core/output.js";
import { forms, onWindow } from "./core/routine.js";
import { changed } from "./core/update.js";
import type { Window } from "./core/window.js";
import type { Character } from "./types.js";

/** NUL stands for a space. */
function toBackground(win: Window, ch: Character): Cell {
  const cell = toCell(ch, win.screen.dialect);
  return { ...cell, code: cell.code || SPACE };
}

/** The window's own attributes lose the old background's and gain the new one's. */
function setBackground(win: Window, background: Cell): number {
  const { code, attrs, pair } = background;
  win.attrs = turnOn(turnOff(win.attrs, win.background.attrs), attrs);
  if (pair || win.background.pair) win.pair = pair;
  win.background = background;
  win.backgroundChtype = toChtype(makeCell(code > A_CHARTEXT ? SPACE : code, attrs, win.activePair));
  return OK;
}

/** A cell does not know which part of its rendition came from the background, so what matches the old one goes. */
function onNewBackground(cell: Cell, old: Cell, next: Cell): Cell {
  if (sameCell(cell, old)) return next;
  const { code, attrs, pair } = cell;
  return makeCell(code, (attrs & ~old.attrs) | next.attrs, pair === 0 || pair === old.pair ? next.pair : pair);
}

function applyBackground(win: Window, ch: Character): number {
  const old = win.background;
  let next = toBackground(win, ch);
  if (!win.screen.colors.started) next = makeCell(next.code, next.attrs, 0);
  if (sameCell(next, old)) return OK;
  if (!isPrintable(next) || widthOf(next.code) !== 1) {
    next = { ...next, code: old.code, attrs: (next.attrs & ~A_ALTCHARSET) | (old.attrs & A_ALTCHARSET) };
  }
  setBackground(win, next);
  win.attrs = next.attrs;
  for (const line of win.lines) {
    for (let x = 0; x < win.columns; x++) line.set(x, onNewBackground(line.get(x), old, next));
  }
  return changed(win);
}

export const [bkgd, wbkgd] = forms([character], applyBackground);
export const [bkgdset, wbkgdset] = forms([character], (win, ch: Character) =>
  setBackground(win, toBackground(win, ch)),
);
export const getbkgd = onWindow([], (win) => win.backgroundChtype);

export { bkgd as bkgrnd, bkgdset as bkgrndset, wbkgd as wbkgrnd, wbkgdset as wbkgrndset };
export const [getbkgrnd, wgetbkgrnd] = forms([], (win) => toComplex(win.background));
