import type { Frame, Vga } from "../../src/vga/index.js";

/** The colour of one dot, as "AA5500". */
export function dotColor({ pixels, width }: Frame, x: number, y: number): string {
  const at = (y * width + x) * 4;
  return Buffer.from(pixels.subarray(at, at + 3))
    .toString("hex")
    .toUpperCase();
}

/** The colours in a cell, sorted. */
export function cellColors(frame: Frame, row: number, column: number, width = 9, height = 16): string[] {
  const colors = new Set<string>();
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) colors.add(dotColor(frame, column * width + x, row * height + y));
  }
  return [...colors].sort();
}

/** What `look` finds in each of the 32 frames of a whole blink cycle. */
export function overBlinkCycle<T>(vga: Vga, look: (frame: Frame) => T): T[] {
  return Array.from({ length: 32 }, () => look(vga.nextFrame()));
}
