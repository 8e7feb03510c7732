// move(3X): placing a window's cursor.
import { int } from "./core/arguments.js";
import { forms, status } from "./core/routine.js";

export const [move, wmove] = forms([int, int], (win, y: number, x: number) => status(win.moveTo(y, x)));
