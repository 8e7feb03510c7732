// Making a window that shares its parent's cells.
import type { WINDOW } from "../types.js";
import type { Window } from "./window.js";

/** The place is in the parent. A size of 0 reaches to the parent's edge. */
export function derive(parent: Window, nlines: number, ncols: number, y: number, x: number): WINDOW | null {
  const rows = nlines || parent.rows - y;
  const columns = ncols || parent.columns - x;
  const origin = { y: parent.origin.y + y, x: parent.origin.x + x };
  const win = parent.holds(rows, columns, { y, x }) && parent.screen.makeWindow(rows, columns, origin, parent.isPad);
  if (!win) return null;
  win.attach(parent, { y, x });
  win.attrs = parent.attrs;
  win.background = parent.background;
  return win;
}
