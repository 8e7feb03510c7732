// Making a window that shares its parent's cells.
import type { WINDOW } from "../types.js";
import { isWindowSize, Window } from "./window.js";

/** The place is in the parent. A size of 0 reaches to the parent's edge. */
export function derive(parent: Window, nlines: number, ncols: number, y: number, x: number): WINDOW | null {
  const rows = nlines || parent.rows - y;
  const columns = ncols || parent.columns - x;
  if (!isWindowSize(rows, columns) || !parent.holds(rows, columns, { y, x })) return null;
  const origin = { y: parent.origin.y + y, x: parent.origin.x + x };
  const win = new Window(parent.screen, rows, columns, origin, parent.isPad);
  win.attach(parent, { y, x });
  win.attrs = parent.attrs;
  win.background = parent.background;
  return win;
}
