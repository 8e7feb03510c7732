// outopts(3X): how a window scrolls and is refreshed.
import { ERR, OK } from "./constants.js";
import { int } from "./core/arguments.js";
import { optionSetter } from "./core/options.js";
import { forms } from "./core/routine.js";

export const clearok = optionSetter("clear");
export const immedok = optionSetter("immediate");
export const leaveok = optionSetter("leave");
export const scrollok = optionSetter("scroll");
// These two choose between ways of sending the same picture, so they change nothing on the card.
export const idcok = optionSetter("idc");
export const idlok = optionSetter("idl");

export const [setscrreg, wsetscrreg] = forms([int, int], (win, top: number, bot: number): number => {
  if (top < 0 || bot <= top || bot >= win.rows) return ERR;
  win.region = { top, bottom: bot };
  return OK;
});
