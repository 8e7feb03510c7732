import { type Control, segments } from "./controls.js";
import { h } from "./dom.js";
import type { Part } from "./page.js";
import type { Screen } from "./screen/screen.js";
import { SETUP_CHOICES, type Setup } from "./setup.js";
import { t } from "./words.js";

type Key = keyof Setup;

const LABELS: { [Name in Key]: (value: Setup[Name]) => string } = {
  card: (card) => t(`card.${card}`),
  blink: (blink) => t(blink ? "switch.blinks" : "switch.brightens"),
  term: (term) => term,
  dialect: (dialect) => dialect,
};

function switchFor<Name extends Key>(key: Name, screens: Screen[]): Control<Setup[Name]> {
  const choices = SETUP_CHOICES[key].map((value) => [value, LABELS[key](value)] as const);
  return segments(t(`switch.${key as Key}`), choices, (value) => {
    for (const screen of screens) screen.switchTo({ [key]: value });
  });
}

/** They act on all the screens, and show the first. */
export function switches(keys: readonly Key[], screens: Screen[]): Part {
  const controls = keys.map((key) => switchFor(key, screens));
  return {
    element: h("div", { class: "switches" }, ...controls.map(({ element }) => element)),
    refresh(): void {
      const { setup } = screens[0];
      for (const [n, key] of keys.entries()) controls[n].show(setup[key]);
    },
  };
}
