// The way to the card: from a window to newscr, and from newscr to curscr and text memory.
import { NORMAL } from "../../vga/bios/page.js";
import { ERR, OK } from "../constants.js";
import { SPACE } from "./cell.js";
import { usesDefault } from "./colors.js";
import type { Line } from "./line.js";
import { attributeFor, glyphFor } from "./look.js";
import { NORMAL_CURSOR } from "./port.js";
import type { Screen } from "./screen.js";
import type { PadView, Window } from "./window.js";

/** Touches in every ancestor what is touched in the window. */
export function syncUp(win: Window): void {
  const { parent, offset } = win;
  if (!parent) return;
  for (const [y, line] of win.lines.entries()) {
    if (line.touched) parent.lines[offset.y + y].touch(offset.x + line.first, offset.x + line.last);
  }
  syncUp(parent);
}

/** Touches in the window what is touched in any ancestor. */
export function syncDown(win: Window): void {
  const { parent, offset } = win;
  if (!parent) return;
  syncDown(parent);
  for (const [y, line] of win.lines.entries()) {
    const { touched, first, last } = parent.lines[offset.y + y];
    if (touched) line.touch(Math.max(0, first - offset.x), Math.min(win.columns - 1, last - offset.x));
  }
}

/** Passes on the window's wishes for the next update. */
function stageOptions(win: Window): void {
  const { options } = win.screen.newscr;
  options.clear ||= win.options.clear;
  options.leave = win.options.leave;
  win.options.clear = false;
  win.moved = false;
}

/** Copies the view to newscr, touched or not. It is cut to the pad, and must then fit on the screen. */
export function stagePad(pad: Window, ...view: PadView): number {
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
  if (cursorShows && !pad.options.leave) newscr.moveTo(y + pad.y - top, x + pad.x - left);
  return OK;
}

/** Copies what is touched in a window to newscr. A pad shows its last view again. */
export function stage(win: Window): number {
  if (win.isPad) return stagePad(win, ...win.lastView);
  const { newscr } = win.screen;
  const { origin } = win;
  syncDown(win);
  for (let y = 0; y < Math.min(win.rows, newscr.rows - origin.y); y++) {
    const line = win.lines[y];
    if (!line.touched) continue;
    const end = Math.min(line.last + 1, newscr.columns - origin.x);
    newscr.lines[origin.y + y].copy(origin.x + line.first, line, line.first, end - line.first);
    line.touched = false;
  }
  stageOptions(win);
  if (!win.options.leave) {
    newscr.moveTo(Math.min(origin.y + win.y, newscr.rows - 1), Math.min(origin.x + win.x, newscr.columns - 1));
  }
  return OK;
}

/** Gives the terminal back as a shell expects it: its own colours, and a normal cursor in the bottom line. */
export function suspend(screen: Screen): void {
  const { port, colors, terminal, visibility } = screen;
  screen.ended = true;
  if (!port.inTextMode) return;
  port.reverse(false);
  port.follow();
  const row = Math.min(screen.rows, port.rows) - 1;
  if (colors.started && !usesDefault(colors.defaults)) {
    for (let column = 0; column < port.columns; column++) port.write(row, column, SPACE, NORMAL);
  }
  port.moveCursor(row, 0);
  if (colors.redefined.size > 0) port.resetColors();
  if (terminal.shapesCursor && visibility !== undefined) port.shapeCursor(NORMAL_CURSOR);
}

/** Takes the terminal back after endwin. */
function resume(screen: Screen): void {
  const { port, colors, terminal, visibility } = screen;
  screen.ended = false;
  screen.newscr.touched = true;
  for (const [color, levels] of colors.redefined) port.setColor(color, levels);
  if (terminal.shapesCursor && visibility !== undefined) port.shapeCursor(visibility);
}

function touchStalePairs({ newscr, colors: { stale } }: Screen): void {
  if (stale.size === 0) return;
  for (const line of newscr.lines) {
    for (let x = 0; x < newscr.columns; x++) if (stale.has(line.get(x).pair)) line.touch(x, x);
  }
  stale.clear();
}

function paint(screen: Screen, row: number, line: Line): void {
  const { port } = screen;
  const end = Math.min(line.last + 1, port.columns);
  // Neighbours mostly share a rendition, so its attribute byte is worked out once for the run.
  let runAttrs = 0;
  let runPair = -1;
  let attribute = 0;
  for (let x = line.first; x < end; x++) {
    const { code, attrs, pair } = line.get(x);
    if (attrs !== runAttrs || pair !== runPair) attribute = attributeFor(screen, attrs, pair);
    runAttrs = attrs;
    runPair = pair;
    port.write(row, x, glyphFor(code, attrs), attribute);
  }
}

/** Shows newscr. While the card is in a graphics mode this fails, and the changes wait. */
export function update(screen: Screen): number {
  const { port, newscr, curscr } = screen;
  if (!port.inTextMode) return ERR;
  if (port.follow() || newscr.options.clear || curscr.options.clear) newscr.touched = true;
  newscr.options.clear = false;
  curscr.options.clear = false;
  if (screen.ended) resume(screen);
  touchStalePairs(screen);
  for (const [row, line] of newscr.lines.entries()) {
    if (!line.touched) continue;
    if (row < port.rows) paint(screen, row, line);
    curscr.lines[row].copy(line.first, line, line.first, line.last + 1 - line.first);
    line.touched = false;
  }
  curscr.touched = false;
  if (!newscr.options.leave) {
    curscr.moveTo(newscr.y, newscr.x);
    port.moveCursor(newscr.y, newscr.x);
  }
  return OK;
}

export function refreshWindow(win: Window): number {
  const { screen } = win;
  if (win === screen.curscr) win.options.clear = true;
  else if (stage(win) === ERR) return ERR;
  return update(screen);
}

/** What immedok and syncok ask for after every change. It passes `result` through. */
export function changed(win: Window, result: number = OK): number {
  if (win.options.immediate) refreshWindow(win);
  if (win.options.sync) syncUp(win);
  return result;
}
