// delch(3X): deleting the character under the cursor.
import { forms } from "./core/routine.js";
import { changed } from "./core/update.js";

export const [delch, wdelch, mvdelch, mvwdelch] = forms([], (win) => {
  const { line, x, columns } = win;
  line.copy(x, line, x + 1, columns - x - 1);
  line.set(columns - 1, win.background);
  return changed(win);
});
