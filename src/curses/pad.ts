// pad(3X): windows of any size, shown a part at a time.
import { ERR, OK } from "./constants.js";
import { character, int } from "./core/arguments.js";
import { toCell } from "./core/cell.js";
import { derive } from "./core/derive.js";
import { addCell, echoCell } from "./core/output.js";
import { MAKES_WINDOW, onScreen, onWindow } from "./core/routine.js";
import { changed, stageOptions, update } from "./core/update.js";
import { isWindowSize, type PadView, Window } from "./core/window.js";
import type { Character, WINDOW } from "./types.js";

const VIEW = [int, int, int, int, int, int];

/** Copies the view to newscr, touched or not. It is cut to the pad, and must then fit on the screen. */
function stagePad(pad: Window, ...view: PadView): number {
  const { newscr } = pad.screen;
  const [top, left, y, x] = view.map((edge) => Math.max(edge, 0));
  const rows = Math.min(view[4] + 1 - y, pad.rows - top);
  const columns = Math.min(view[5] + 1 - x, pad.columns - left);
  if (!pad.isPad || rows < 1 || columns < 1 || !newscr.holds(rows, columns, { y, x })) return ERR;
  for (let row = 0; row < rows; row++) newscr.lines[y + row].copy(x, pad.lines[top + row], left, columns);
  pad.touchLines(top, rows, false);
  pad.origin = { y, x };
  pad.lastView = [top, left, y, x, y + rows - 1, x + columns - 1];
  stageOptions(pad);
  const cursorShows = pad.y >= top && pad.y < top + rows && pad.x >= left && pad.x < left + columns;
  if (cursorShows && !pad.options.has("leave")) newscr.moveTo(y + pad.y - top, x + pad.x - left);
  return OK;
}

function refreshPad(pad: Window, ...view: PadView): number {
  return stagePad(pad, ...view) === OK ? update(pad.screen) : ERR;
}

export const newpad = onScreen(
  [int, int],
  (screen, nlines: number, ncols: number): WINDOW | null =>
    isWindowSize(nlines, ncols) ? new Window(screen, nlines, ncols, { y: 0, x: 0 }, true) : null,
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
