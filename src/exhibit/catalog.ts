// The pages that every exhibit has, and the tour of them.
import tall from "../../examples/art/bs-alove.ans?url&inline";
import ice from "../../examples/art/ice-sunset.ans?url&inline";
import { CAVEATS } from "../caveats/index.js";
import type { Entry } from "./curator/format.js";
import { fromBase64 } from "./format.js";
import type { Page } from "./page.js";
import { artPage } from "./pages/art.js";
import { caveatPage } from "./pages/caveat.js";
import { chartPage } from "./pages/chart.js";
import { demoPages } from "./pages/demos.js";
import { playgroundPage } from "./pages/playground.js";
import { t } from "./words.js";

export const DEFAULT_PLAYLIST: Entry[] = [
  { page: "brown", seconds: 25 },
  { page: "blink" },
  { page: "blink", blink: false, seconds: 10 },
  { page: "blink", blink: false, card: "paradise" },
  { page: "rgb" },
  { page: "rgb", term: "linux", seconds: 10 },
  { page: "chart" },
  { page: "ice" },
  { page: "raster" },
  { page: "scroll" },
  { page: "font" },
  { page: "tall" },
  { page: "snake" },
];

function samplePage(id: "ice" | "tall", dataUrl: string, baud?: number): Page {
  const label = { id, section: t("art.section"), title: t(`${id}.title`), caption: t(`${id}.caption`) };
  return artPage(label, { bytes: fromBase64(dataUrl.split(",")[1]), name: `${id}.ans`, baud });
}

export function builtInPages(): Page[] {
  return [
    ...CAVEATS.map(caveatPage),
    chartPage(),
    playgroundPage(),
    ...demoPages(),
    samplePage("ice", ice),
    samplePage("tall", tall, 9600),
  ];
}
