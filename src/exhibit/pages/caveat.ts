// A caveat: its script on the monitor, beside what the programmer hoped for.
import { type Caveat, sceneFor, setupOf } from "../../caveats/index.js";
import type { CellPath } from "../../vga/index.js";
import { button } from "../controls.js";
import { fill, h, prose, setText } from "../dom.js";
import { hexColor } from "../format.js";
import type { Page, Part } from "../page.js";
import { scriptProgram } from "../screen/program.js";
import type { Screen } from "../screen/screen.js";
import { t } from "../words.js";
import { callList } from "./calls.js";

/** Why the screen looks as it does, for any position of the switches. */
function explanation(caveat: Caveat, { setup, edits }: Screen): string {
  const scene = sceneFor(caveat, setup);
  if (edits.has()) return t("caveat.edited");
  if (scene) return t(`caveat.${caveat.id}.${scene.id}.outcome`);
  return t(setup.term === "linux-m" ? "caveat.noColors" : "caveat.sixteenColors");
}

function reading({ foreground, background, blinks }: CellPath): string {
  const colors = { foreground: hexColor(foreground.rgb), background: hexColor(background.rgb) };
  return t(blinks ? "caveat.blinking" : "caveat.steady", colors);
}

function outcome(caveat: Caveat, screen: Screen): Part {
  const why = h("p");
  const rows = caveat.probes.map((probe, n) => {
    const swatch = h("div", { class: "swatch" });
    const seen = h("div", { class: "note" });
    const label = h("p", {}, ...prose(t(`caveat.${caveat.id}.cell${n + 1}`)));
    return { probe, swatch, seen, element: h("div", { class: "reading" }, swatch, h("div", {}, label, seen)) };
  });
  return {
    element: h(
      "div",
      { class: "outcome", role: "status" },
      h("h2", {}, t("caveat.now")),
      why,
      ...rows.map(({ element }) => element),
    ),
    refresh(): void {
      const text = explanation(caveat, screen);
      if (why.textContent !== text) fill(why, ...prose(text));
      for (const { probe, swatch, seen } of rows) {
        const cell = screen.vga.inspect.cell(probe.row, probe.column);
        swatch.style.color = `#${hexColor(cell.foreground.rgb)}`;
        swatch.style.background = `#${hexColor(cell.background.rgb)}`;
        setText(seen, reading(cell));
      }
    },
  };
}

/** A button for each way in which the caveat turns out. It only throws the switches. */
function sceneButtons(caveat: Caveat, screen: Screen): Part {
  const buttons = caveat.scenes.map((scene) =>
    button(t(`caveat.${caveat.id}.${scene.id}.title`), () => {
      screen.edits.reset();
      screen.switchTo(setupOf(scene));
    }),
  );
  return {
    element: h("div", { class: "scenes" }, ...buttons),
    refresh(): void {
      const current = sceneFor(caveat, screen.setup);
      for (const [n, scene] of caveat.scenes.entries()) buttons[n].ariaCurrent = String(scene === current);
    },
  };
}

export function caveatPage(caveat: Caveat): Page {
  const { id, script, scenes, hope, probes } = caveat;
  return {
    id,
    section: t(`caveat.${id}.section`),
    title: t(`caveat.${id}.title`),
    open({ main, second, selection }, setup) {
      main.load(scriptProgram(script), { ...setupOf(scenes[0]), ...setup });
      main.setCaption(h("strong", {}, t("caveat.result")));
      second.load(scriptProgram(hope.script), hope.setup);
      second.setCaption(h("strong", {}, t("caveat.hope")), ...prose(t(`caveat.${id}.hope`)));
      const { row, column } = probes.find((_, n) => scenes[0].expected.cells[n].blinks) ?? probes[0];
      selection.select(main, row, column, true);
      return {
        layout: "hope",
        kicker: t("caveat.source"),
        lead: t(`caveat.${id}.claim`),
        detail: [
          // The first screen is the one that passers-by read.
          id === "brown" && h("p", {}, t("caveat.brown.why")),
          scenes.length > 1 && sceneButtons(caveat, main),
          outcome(caveat, main),
        ],
        switches: ["card", "blink", "term"],
        aside: [callList(main)],
      };
    },
  };
}
