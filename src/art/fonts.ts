// The screens that SAUCE names by their font.
import { Bios } from "../vga/index.js";
import type { ArtFont } from "./art.js";
import type { Encoding } from "./encoding.js";

export interface Face {
  readonly height: 8 | 14 | 16;
  readonly dots: 8 | 9;
  /** How many lines fill the monitor. */
  readonly lines: number;
  readonly encoding?: Encoding;
}

const FACES = {
  "IBM VGA": { height: 16, dots: 9, lines: 400 },
  "IBM VGA50": { height: 8, dots: 9, lines: 400 },
  "IBM EGA": { height: 14, dots: 8, lines: 350 },
  "IBM EGA43": { height: 8, dots: 8, lines: 350 },
} as const satisfies Record<string, Face>;

export type FontName = keyof typeof FACES;
export const FONT_NAMES = Object.keys(FACES) as readonly FontName[];

const DEFAULT_FONT = "IBM VGA";
/** The nearest that the card comes to the Amiga's fonts. */
const AMIGA: Face = { ...FACES[DEFAULT_FONT], dots: 8, encoding: "latin1" };

export function romFont(height: Face["height"]): ArtFont {
  return { height, glyphs: Bios.romFont(height) };
}

/** A SAUCE font name may end in a code page: "IBM VGA 850". */
export function faceOf(name: string | undefined, notes: string[]): Face {
  if (!name) return FACES[DEFAULT_FONT];
  const [, family, codePage = "437"] = /^(.*?)(?: (\d{3}|KAM|MAZ|MIK))?$/.exec(name.toUpperCase()) ?? [];
  const known = FONT_NAMES.find((font) => font === family);
  if (!known || codePage !== "437") {
    notes.push(`The font "${name}" is not built in, so ${known ?? DEFAULT_FONT} with code page 437 stands in.`);
  }
  return name.startsWith("Amiga") ? AMIGA : FACES[known ?? DEFAULT_FONT];
}
