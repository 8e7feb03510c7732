// getcchar(3X): making and reading a cchar_t.
import { ERR } from "./constants.js";
import { complexCharacter } from "./core/arguments.js";
import type { cchar_t } from "./types.js";

export function setcchar(text: string, attrs: number, pair: number): cchar_t | typeof ERR {
  return getcchar({ text, attrs, pair });
}

export function getcchar(wch: cchar_t): cchar_t | typeof ERR {
  return complexCharacter(wch) ? { text: wch.text, attrs: wch.attrs >>> 0, pair: wch.pair } : ERR;
}
