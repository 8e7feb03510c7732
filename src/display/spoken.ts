import type { Vga } from "../vga/index.js";

/** Lines, shades and blocks, each of which a screen reader would name. */
const DRAWING = /[\u2500-\u25ff]/g;

/** The screen's text, for a screen reader. */
export function spokenText(vga: Vga): string {
  const lines = vga.inspect.text().replace(DRAWING, " ").split("\n");
  return lines
    .map((line) => line.trim())
    .filter(Boolean)
    .join("\n");
}
