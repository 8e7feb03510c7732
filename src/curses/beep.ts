// beep(3X): the bell, and its silent form.

import { OK } from "./constants.js";
import { onScreen } from "./core/routine.js";
import { FLASH_MILLISECONDS } from "./terminals.js";

export const beep = onScreen([], ({ onBell }): number => {
  onBell?.();
  return OK;
});

/** It returns at once, and the screen is in reverse video until the time has passed. */
export const flash = onScreen([], ({ port, keyboard }): number => {
  const restore = (): void => port.reverse(false);
  port.reverse(true);
  keyboard.nap(FLASH_MILLISECONDS).then(restore, restore);
  return OK;
});
