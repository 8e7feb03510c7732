// insch(3X): inserting one character.
import { character } from "./core/arguments.js";
import { toCell } from "./core/cell.js";
import { insertCells } from "./core/insert.js";
import { forms } from "./core/routine.js";
import type { Character } from "./types.js";

export const [insch, winsch, mvinsch, mvwinsch] = forms([character], (win, ch: Character) =>
  insertCells(win, [toCell(ch, win.screen.dialect)]),
);
