import { DEFAULT_PLAYLIST } from "../catalog.js";
import type { Page } from "../page.js";
import { artPage } from "../pages/art.js";
import { scriptPage } from "../pages/script.js";
import { readSetup } from "../setup.js";
import type { Stop } from "../tour.js";
import { t } from "../words.js";
import type { Entry } from "./format.js";
import { type Collection, contentOf } from "./load.js";

const DEFAULT_SECONDS = 15;

function ownPage(entry: Entry, place: number, files: Collection["files"]): Page {
  const { src, title = src ?? `${place}`, caption = "" } = entry;
  const label = { id: `playlist-${place}`, section: t("collection.section"), title, caption };
  const content = contentOf(entry, files);
  const page = "script" in content ? scriptPage(label, content.script, {}) : artPage(label, content);
  return { ...page, open: (stage, setup) => page.open(stage, { ...setup, ...readSetup({ ...entry }) }) };
}

/** The tour's stops. Those that show the curator's own files have pages that are not among `builtIn`. */
export function stopsOf({ curator, files }: Collection, builtIn: Page[]): Stop[] {
  const playlist = curator.playlist?.length ? curator.playlist : DEFAULT_PLAYLIST;
  return playlist.map((entry, n) => ({
    page: builtIn.find(({ id }) => id === entry.page) ?? ownPage(entry, n + 1, files),
    setup: readSetup({ ...entry }),
    seconds: entry.seconds ?? DEFAULT_SECONDS,
  }));
}
