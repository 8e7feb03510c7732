// The monitor against v86's canvas text mode, in one Chromium: from the first bus write to pixels in the canvas.

import { serve } from "../test/display/site.js";
import { launchChromium } from "../test/support/chromium.js";
import type { Repaints } from "./canvas/page.js";
import type { Figure } from "./measure.js";

const PAGE = "bench/canvas/index.html";
/** On the page. The first needs a canvas of 720x400, as v86's is at any width; the second fills a 1080p display. */
const WIDTHS = [532, 1440];

function figuresOf({ ours, theirs, size, callsWhileUnchanged }: Repaints, browser: string): Figure[] {
  return [
    {
      name: `v86's full repaint / ours at ${size}, ${browser}`,
      value: theirs / ours,
      detail: `${theirs.toFixed(2)} / ${ours.toFixed(2)} ms`,
      atLeast: 2,
    },
    { name: "  uploads and draws while unchanged", value: callsWhileUnchanged, detail: "600 refreshes", atMost: 0 },
  ];
}

export async function measure(): Promise<Figure[]> {
  const figures: Figure[] = [];
  const site = await serve([PAGE]);
  try {
    for (const webgl of [false, true]) {
      const browser = await launchChromium({ webgl });
      try {
        for (const width of WIDTHS) {
          const page = await browser.newPage();
          await page.goto(site.url + PAGE);
          figures.push(...figuresOf(await page.evaluate(`repaints(${width})`), `WebGL ${webgl ? "on" : "off"}`));
          await page.close();
        }
      } finally {
        await browser.close();
      }
    }
  } finally {
    await site.close();
  }
  return figures;
}
