// inch(3X) and in_wch(3X): reading the cell under the cursor.
import { toChtype, toComplex } from "./core/cell.js";
import { forms } from "./core/routine.js";

export const [inch, winch, mvinch, mvwinch] = forms([], ({ line, x }) => toChtype(line.get(x)));
export const [in_wch, win_wch, mvin_wch, mvwin_wch] = forms([], ({ line, x }) => toComplex(line.get(x)));
