// addstr(3X) and addwstr(3X): writing a string.
import { int, string } from "./core/arguments.js";
import { addText } from "./core/output.js";
import { forms } from "./core/routine.js";

export const [addstr, waddstr, mvaddstr, mvwaddstr] = forms([string], (win, str: string) => addText(win, str));

export const [addnstr, waddnstr, mvaddnstr, mvwaddnstr] = forms([string, int], (win, str: string, n: number) =>
  addText(win, str, n),
);

export { addstr as addwstr, mvaddstr as mvaddwstr, mvwaddstr as mvwaddwstr, waddstr as waddwstr };
