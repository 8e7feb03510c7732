// attr(3X): the attributes and pair that a window gives to its output.
import { A_COLOR, A_NORMAL, A_STANDOUT, ERR, OK } from "./constants.js";
import { attributes, int, mask, natural } from "./core/arguments.js";
import { makeCell, pairIn, turnOff, turnOn } from "./core/cell.js";
import { forms } from "./core/routine.js";
import type { Window } from "./core/window.js";

function on(win: Window, attrs: number): number {
  win.attrs = turnOn(win.attrs, attrs);
  win.pair = pairIn(attrs) || win.pair;
  return OK;
}

function off(win: Window, attrs: number): number {
  win.attrs = turnOff(win.attrs, attrs);
  if (attrs & A_COLOR) win.pair = 0;
  return OK;
}

function set(win: Window, attrs: number): number {
  win.attrs = attrs | 0;
  win.pair = pairIn(attrs);
  return OK;
}

export const [attron, wattron] = forms([attributes], on);
export const [attroff, wattroff] = forms([mask], off);
export const [attrset, wattrset] = forms([attributes], set);
export const [attr_on, wattr_on] = forms([attributes], on);
export const [attr_off, wattr_off] = forms([mask], off);
export const [standout, wstandout] = forms([], (win) => set(win, A_STANDOUT));
export const [standend, wstandend] = forms([], (win) => set(win, A_NORMAL));

export const [attr_get, wattr_get] = forms([], (win) => ({ attrs: win.attrs >>> 0, pair: win.pair }));

export const [attr_set, wattr_set] = forms([attributes, natural], (win, attrs: number, pair: number): number => {
  win.attrs = attrs & ~A_COLOR;
  win.pair = pair & win.screen.dialect.pairMask;
  return OK;
});

export const [color_set, wcolor_set] = forms([int], (win, pair: number): number => {
  const { colors, dialect } = win.screen;
  if (!colors.isPair(pair)) return ERR;
  win.pair = pair & dialect.pairMask;
  return OK;
});

export const [chgat, wchgat, mvchgat, mvwchgat] = forms(
  [int, attributes, natural],
  (win, n: number, attrs: number, pair: number): number => {
    const { line, columns } = win;
    const end = n === -1 ? columns : Math.min(win.x + n, columns);
    const held = pair & win.screen.dialect.pairMask;
    for (let x = win.x; x < end; x++) line.set(x, makeCell(line.get(x).code, attrs, held));
    return OK;
  },
);
