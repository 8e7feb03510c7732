// Starts the exhibit: reads the URL and the curator's file, then shows the tour or the page that the address names.
import "./styles/index.css";
import { builtInPages } from "./catalog.js";
import { type Collection, loadCollection } from "./curator/load.js";
import { stopsOf } from "./curator/playlist.js";
import { Exhibit } from "./exhibit.js";
import { acceptDrops } from "./files.js";
import { messageOf } from "./format.js";
import { decodeLink, LINK_PREFIX } from "./link.js";
import { readOptions } from "./options.js";
import type { Page } from "./page.js";
import { playgroundPage } from "./pages/playground.js";
import { sealKiosk, startTour } from "./tour.js";
import { t, useCaptions } from "./words.js";

/** Shows what the address names. If it cannot, it shows the first page and gives the reason. */
function followAddress(exhibit: Exhibit, pages: Page[]): string {
  const { hash } = location;
  try {
    if (hash.startsWith(LINK_PREFIX)) {
      const { script, setup } = decodeLink(hash);
      exhibit.show(playgroundPage({ label: t("playground.linked"), text: script }), setup);
      return "";
    }
    const page = hash ? pages.find(({ id }) => hash === `#${id}`) : pages[0];
    if (!page) throw new Error(t("exhibit.noSuchPage"));
    exhibit.show(page);
    return "";
  } catch (error) {
    exhibit.show(pages[0]);
    return messageOf(error);
  }
}

async function start(): Promise<void> {
  const { options, problems } = readOptions(location.search);
  const collection = await loadCollection(options.curator).catch((error): Collection => {
    problems.push(messageOf(error));
    return { curator: {}, files: new Map() };
  });
  const { lang = "en", dir = "ltr", captions = {} } = collection.curator;
  Object.assign(document.documentElement, { lang, dir });
  useCaptions(captions);

  const builtIn = builtInPages();
  const stops = stopsOf(collection, builtIn);
  const pages = [...new Set([...builtIn, ...stops.map(({ page }) => page)])];
  const exhibit = new Exhibit(pages, options);
  acceptDrops(options.kiosk ? undefined : exhibit.openFiles);
  if (options.kiosk) {
    sealKiosk();
    exhibit.masthead.firstElementChild?.after(startTour(stops, options.idle, exhibit));
  } else {
    addEventListener("hashchange", () => exhibit.notify(followAddress(exhibit, pages)));
    problems.push(followAddress(exhibit, pages));
  }
  exhibit.notify(problems.filter(Boolean).join("\n"));
}

void start();
