// Files that a visitor drops or picks.
import { isArt } from "../art/detect.js";
import { decodeText } from "../art/encoding.js";
import { parseArt } from "../art/index.js";
import { bytesOf } from "./curator/load.js";
import { messageOf } from "./format.js";
import type { Page } from "./page.js";
import { artPage } from "./pages/art.js";
import { playgroundPage } from "./pages/playground.js";
import { t } from "./words.js";

/** Throws, with the file's name and the cause, if it cannot be shown. A file is art unless it is named as C. */
export async function pageFor(file: File): Promise<Page> {
  const { name } = file;
  try {
    const bytes = await bytesOf(file);
    if (/\.c$/i.test(name) && !isArt(name, bytes)) return playgroundPage({ label: name, text: decodeText(bytes) });
    parseArt(bytes, { name });
    return artPage({ id: "", section: t("art.section"), title: t("art.ownTitle"), caption: name }, { bytes, name });
  } catch (error) {
    throw new Error(`${name}: ${messageOf(error)}`);
  }
}

/** Even with no `open`, a dropped file must not replace the page, as it does by default. */
export function acceptDrops(open: ((files: File[]) => void) | undefined): void {
  for (const type of ["dragover", "dragleave", "drop"] as const) {
    addEventListener(type, (event) => {
      if (open && !event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      document.body.classList.toggle("dropping", type === "dragover" && open !== undefined);
      const files = [...(event.dataTransfer?.files ?? [])];
      if (type === "drop" && files.length > 0) open?.(files);
    });
  }
}
