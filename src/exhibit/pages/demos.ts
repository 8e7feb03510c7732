import type { Demo } from "../demos/demo.js";
import { fiftyRows } from "../demos/fifty-rows.js";
import { rasterBars } from "../demos/raster-bars.js";
import { redefinedFont } from "../demos/redefined-font.js";
import { smoothScroll } from "../demos/smooth-scroll.js";
import { h } from "../dom.js";
import type { Page } from "../page.js";
import { demoProgram } from "../screen/program.js";
import snake from "../scripts/snake.c?raw";
import { t } from "../words.js";
import { scriptPage } from "./script.js";

const DEMOS = { raster: rasterBars, scroll: smoothScroll, font: redefinedFont, "80x50": fiftyRows } as const;

function demoPage(id: keyof typeof DEMOS, demo: Demo): Page {
  return {
    id,
    section: t("demos.section"),
    title: t(`${id}.title`),
    open({ main }, setup) {
      main.load(demoProgram(demo), setup);
      return {
        lead: t(`${id}.caption`),
        switches: ["card", "blink"],
        aside: [h("h2", {}, t("demos.how")), h("p", {}, t(`${id}.how`))],
      };
    },
  };
}

export function demoPages(): Page[] {
  const game = { id: "snake", section: t("demos.section"), title: t("snake.title"), caption: t("snake.caption") };
  return [
    ...Object.entries(DEMOS).map(([id, demo]) => demoPage(id as keyof typeof DEMOS, demo)),
    scriptPage(game, snake, { term: "linux" }),
  ];
}
