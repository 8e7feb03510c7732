// addch(3X) and add_wch(3X): writing one character.
import { ERR } from "./constants.js";
import { character } from "./core/arguments.js";
import { toCell } from "./core/cell.js";
import { addCell, echoCell } from "./core/output.js";
import { forms } from "./core/routine.js";
import { changed } from "./core/update.js";
import type { Character } from "./types.js";

export const [addch, waddch, mvaddch, mvwaddch] = forms([character], (win, ch: Character) =>
  addCell(win, toCell(ch, win.screen.dialect)) ? changed(win) : ERR,
);

export const [echochar, wechochar] = forms([character], (win, ch: Character) =>
  echoCell(win, toCell(ch, win.screen.dialect)),
);

export { addch as add_wch, mvaddch as mvadd_wch, mvwaddch as mvwadd_wch, waddch as wadd_wch };
