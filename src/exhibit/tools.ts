// The controls that every page has: the pause and, outside a kiosk, the effects and saving.

import { EFFECTS } from "../display/settings.js";
import { captureBlink, encodeGif, encodePng, type Phase } from "../image/index.js";
import { button, labelled, toggle } from "./controls.js";
import { download, h } from "./dom.js";
import { messageOf } from "./format.js";
import type { Part, Stage } from "./page.js";
import { t } from "./words.js";

/** A button each for PNG and GIF. `picture` gives the phases of the blink cycle, and how to encode them. */
export function saveButtons(
  stage: Stage,
  label: string,
  picture: () => { name: string; phases: Phase[]; aspect: boolean },
): HTMLElement {
  function save(format: "png" | "gif"): void {
    try {
      const { name, phases, aspect } = picture();
      const bytes = format === "png" ? encodePng(phases[0], { aspect }) : encodeGif(phases, { aspect });
      download(`${name}.${format}`, bytes, `image/${format}`);
    } catch (error) {
      stage.notify(messageOf(error));
    }
  }
  return labelled(label, ...(["png", "gif"] as const).map((format) => button(t(`save.${format}`), () => save(format))));
}

export function tools(stage: Stage): Part {
  const { main, second, selection } = stage;
  const settings = ["paused", ...EFFECTS] as const;
  const toggles = settings.map((setting) =>
    toggle(t(`picture.${setting}`), (on) => {
      for (const screen of [main, second]) {
        screen.monitor[setting] = on;
        if (setting === "paused") screen.wanted = false;
      }
    }),
  );
  const [pause, ...effects] = toggles.map(({ element }) => element);
  const save = saveButtons(stage, t("save.screen"), () => {
    // Of two equal monitors, it is the one with the selected cell.
    const { vga, running } = selection.screen.element.closest("[data-layout=pair]") ? selection.screen : main;
    return { name: "vgacurses", phases: running.capture?.() ?? captureBlink(vga), aspect: false };
  });
  return {
    element: h(
      "div",
      { class: "tools" },
      labelled(t("picture.motion"), pause),
      !stage.kiosk && labelled(t("picture.effects"), ...effects),
      !stage.kiosk && save,
    ),
    refresh(): void {
      for (const [n, setting] of settings.entries()) toggles[n].show(main.monitor[setting]);
    },
  };
}
