// From a cell to the glyph and attribute byte that ncurses and the Linux console make of it between them.
import { glyphOf, lineDrawing, REPLACEMENT_GLYPH } from "../../console/charset.js";
import { attributeByte, vgaColor } from "../../console/rendition.js";
import { A_ALTCHARSET, A_BLINK, A_BOLD, A_DIM, A_REVERSE, A_STANDOUT, A_UNDERLINE } from "../constants.js";
import { DELETE, isControl, RIGHT_HALF, SPACE } from "./cell.js";
import { type Pair, usesDefault, WHITE_ON_BLACK } from "./colors.js";
import type { Screen } from "./screen.js";

/** Where ncurses' Unicode for an ACS_ character is not the VT100's picture. Other letters stay letters. */
const ACS_EXCEPTIONS: Readonly<Record<string, string>> = {
  0: "▮",
  h: "▒",
  i: "☃",
  _: "_",
  b: "b",
  c: "c",
  d: "d",
  e: "e",
};

function acsCodePoint(code: number): number {
  return ACS_EXCEPTIONS[String.fromCodePoint(code)]?.charCodeAt(0) ?? lineDrawing(code);
}

export function glyphFor(code: number, attrs: number): number {
  if (code >= SPACE && code < DELETE && !(attrs & A_ALTCHARSET)) return code;
  if (code === RIGHT_HALF || isControl(code)) return SPACE;
  const glyph = glyphOf(attrs & A_ALTCHARSET ? acsCodePoint(code) : code);
  return glyph < 0 ? REPLACEMENT_GLYPH : glyph;
}

/** The colours that are drawn for a pair, with -1 resolved. */
export function shownColors({ colors }: Screen, pair: number): Pair {
  if (!colors.isPair(pair)) return WHITE_ON_BLACK;
  const own = pair === 0 ? colors.defaults : colors.content(pair);
  const resolve = (side: keyof Pair): number =>
    [own[side], colors.defaults[side]].find((color) => colors.isColor(color)) ?? WHITE_ON_BLACK[side];
  return { fg: resolve("fg"), bg: resolve("bg") };
}

export function attributeFor(screen: Screen, attrs: number, pair: number): number {
  const { colors, terminal, port } = screen;
  const colored = pair !== 0 || (colors.started && !usesDefault(colors.defaults));
  // Each of 16 colours is sent with an intensity of its own, which undoes dim.
  const dropped = colored ? terminal.notWithColor | A_DIM : 0;
  const shown = attrs & ~dropped;
  const { fg, bg } = shownColors(screen, pair);
  return attributeByte(
    {
      foreground: vgaColor(fg),
      background: vgaColor(bg),
      intensity: shown & A_BOLD ? "bold" : shown & A_DIM ? "dim" : "normal",
      italic: false,
      underline: (shown & A_UNDERLINE) !== 0,
      blink: (shown & A_BLINK) !== 0,
      reverse: (shown & (A_REVERSE | A_STANDOUT)) !== 0,
    },
    port.mono,
  );
}
