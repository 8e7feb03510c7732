// kernel(3X): the cursor's visibility, saved input modes, and sleeping.
import { ERR, OK } from "./constants.js";
import { between, int } from "./core/arguments.js";
import { NORMAL_CURSOR } from "./core/port.js";
import { onScreen, WAITS } from "./core/routine.js";

/** 0 hides the cursor, 1 is an underline and 2 a block. It gives the visibility before, or ERR on linux-basic. */
export const curs_set = onScreen([between(0, 2)], (screen, visibility: number) => {
  const before = screen.visibility;
  if (visibility === before) return before;
  screen.visibility = visibility;
  if (!screen.terminal.shapesCursor) return ERR;
  screen.port.shapeCursor(visibility);
  return before ?? NORMAL_CURSOR;
});

export const napms = onScreen(
  [int],
  async ({ keyboard }, ms: number): Promise<number> => {
    await keyboard.nap(Math.max(ms, 0));
    return OK;
  },
  WAITS,
);

export const def_prog_mode = onScreen([], ({ keyboard }): number => {
  keyboard.programMode = { cbreak: keyboard.cbreak, halfDelay: keyboard.halfDelay };
  return OK;
});

export const reset_prog_mode = onScreen([], ({ keyboard }): number => {
  Object.assign(keyboard, keyboard.programMode);
  return OK;
});
