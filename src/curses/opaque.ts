// opaque(3X): reading a window's properties.
import { optionGetter } from "./core/options.js";
import { EXTENSION, MAKES_WINDOW, onWindow, PREDICATE } from "./core/routine.js";
import type { WINDOW } from "./types.js";

const QUESTION = { ...EXTENSION, ...PREDICATE };

export const is_cleared = optionGetter("clear");
export const is_idcok = optionGetter("idc");
export const is_idlok = optionGetter("idl");
export const is_immedok = optionGetter("immediate");
export const is_keypad = optionGetter("keypad");
export const is_leaveok = optionGetter("leave");
export const is_notimeout = optionGetter("noTimeout");
export const is_scrollok = optionGetter("scroll");
export const is_syncok = optionGetter("sync");
export const is_nodelay = onWindow([], (win) => win.delay === 0, QUESTION);
export const is_pad = onWindow([], (win) => win.isPad, QUESTION);
export const is_subwin = onWindow([], (win) => win.parent !== null, QUESTION);
export const wgetdelay = onWindow([], (win) => win.delay, EXTENSION);
export const wgetparent = onWindow([], (win): WINDOW | null => win.parent, { ...EXTENSION, ...MAKES_WINDOW });
export const wgetscrreg = onWindow([], (win) => ({ ...win.region }), EXTENSION);
