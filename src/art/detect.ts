// Which format a file is in, from its marks and its name.
import type { Art } from "./art.js";
import { END_OF_FILE, hasMark } from "./bytes.js";
import { ArtError } from "./limits.js";
import { type SauceRecord, splitSauce } from "./sauce.js";
import { XBIN_MARK } from "./xbin.js";

const FORMATS = ["ans", "bin", "xbin"] as const;

const EXTENSIONS = new Map([
  ...["ans", "ansi", "asc", "diz", "ice", "nfo", "txt"].map((extension) => [extension, "ans"] as const),
  ["bin", "bin"],
  ["xb", "xbin"],
  ["xbin", "xbin"],
  // Art in other formats, so that it is refused by name and not drawn as noise.
  ["adf", "ArtWorx"],
  ["idf", "iCE Draw"],
  ["rip", "RIP"],
  ["tnd", "TundraDraw"],
]);

/** The first bytes of files that are picked by mistake. */
const MARKS = {
  "\x89PNG": "PNG",
  GIF87a: "GIF",
  GIF89a: "GIF",
  "\xff\xd8\xff": "JPEG",
  "%PDF-": "PDF",
  "PK\x03\x04": "ZIP",
  "\x1f\x8b\x08": "gzip",
  "\x7fELF": "executable",
  [XBIN_MARK]: "xbin",
};

function typeByName(name: string = ""): string | undefined {
  return EXTENSIONS.get(/\.(\w+)$/.exec(name.toLowerCase())?.[1] ?? "");
}

/** Whether a file is text art, rather than a script or a terminal's output. */
export function isArt(name: string | undefined, bytes: Uint8Array): boolean {
  if (typeByName(name) || hasMark(bytes, XBIN_MARK)) return true;
  return bytes.at(-1) === END_OF_FILE || splitSauce(bytes).record !== undefined;
}

/** A file's own mark counts most, then its SAUCE, then its name. Throws for what is not ANS, BIN or XBin. */
export function formatOf(name: string | undefined, bytes: Uint8Array, record?: SauceRecord): Art["format"] {
  const marked = Object.entries(MARKS).find(([mark]) => hasMark(bytes, mark))?.[1];
  const named = typeByName(name);
  // Tools that add SAUCE to any file call it ANS unless told otherwise.
  const stated = named === "bin" && record?.type === "ans" ? named : record?.type;
  const type = marked ?? stated ?? named ?? "ans";
  const format = FORMATS.find((known) => known === type);
  if (!format) throw new ArtError(`The file's format is ${type}, and only ANS, BIN and XBin can be drawn.`);
  return format;
}
