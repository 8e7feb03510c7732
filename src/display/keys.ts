import * as codes from "../curses/key-codes.js";

/** Tab is left to the browser, so that a screen never traps the focus. */
const NAMED_KEYS = new Map<string, number | string>([
  ["Enter", "\r"],
  ["Escape", "\x1b"],
  ["Backspace", codes.KEY_BACKSPACE],
  ["Delete", codes.KEY_DC],
  ["Insert", codes.KEY_IC],
  ["ArrowUp", codes.KEY_UP],
  ["ArrowDown", codes.KEY_DOWN],
  ["ArrowLeft", codes.KEY_LEFT],
  ["ArrowRight", codes.KEY_RIGHT],
  ["Home", codes.KEY_HOME],
  ["End", codes.KEY_END],
  ["PageUp", codes.KEY_PPAGE],
  ["PageDown", codes.KEY_NPAGE],
  ...Array.from({ length: 12 }, (_, n): [string, number] => [`F${n + 1}`, codes.KEY_F0 + n + 1]),
]);

/** What to push on a `KeyQueue` for a key, unless it is one of the browser's shortcuts. */
export function cursesKey(event: KeyboardEvent): number | string | undefined {
  const { key, ctrlKey, altKey, metaKey } = event;
  if ((ctrlKey || altKey || metaKey) && !event.getModifierState("AltGraph")) return undefined;
  return [...key].length === 1 ? key : NAMED_KEYS.get(key);
}
