// pad(3X): windows of any size, shown a part at a time.
import { ERR, OK } from "./constants.js";
import { character, int } from "./core/arguments.js";
import { toCell } from "./core/cell.js";
import { derive } from "./core/derive.js";
import { addCell, echoCell } from "./core/output.js";
import { MAKES_WINDOW, onScreen, onWindow } from "./core/routine.js";
import { stagePad } from "./core/stage.js";
import { changed, update } from "./core/update.js";
import type { PadView, Window } from "./core/window.js";
import type { Character, WINDOW } from "./types.js";

const VIEW = [int, int, int, int, int, int];

function refreshPad(pad: Window, ...view: PadView): number {
  return stagePad(pad, ...view) === OK ? update(pad.screen) : ERR;
}

export const newpad = onScreen(
  [int, int],
  (screen, nlines: number, ncols: number): WINDOW | null => screen.makeWindow(nlines, ncols, { y: 0, x: 0 }, true),
  MAKES_WINDOW,
);

export const subpad = onWindow(
  [int, int, int, int],
  (pad, nlines: number, ncols: number, begin_y: number, begin_x: number) =>
    pad.isPad ? derive(pad, nlines, ncols, begin_y, begin_x) : null,
  MAKES_WINDOW,
);

export const pnoutrefresh = onWindow(VIEW, stagePad);
export const prefresh = onWindow(VIEW, refreshPad);

export const pechochar = onWindow([character], (pad, ch: Character): number => {
  const cell = toCell(ch, pad.screen.dialect);
  if (!pad.isPad) return echoCell(pad, cell);
  if (addCell(pad, cell)) changed(pad);
  refreshPad(pad, ...pad.lastView);
  return OK;
});
