// Select Graphic Rendition, with the kernel's folding of 256 and RGB colours to 16.
import type { Rgb } from "../vga/dac.js";
import type { Parameters } from "./parser.js";
import type { Ink } from "./pen.js";
import { vgaColor } from "./rendition.js";
import type { Terminal } from "./terminal.js";

const SGR = { reset: 0, firstFont: 10, lastFont: 12, foreground: 38, background: 48 } as const;
const DEFAULT = { foreground: 39, background: 49 } as const;
const COLOR_SPACE = { rgb: 2, indexed: 5 } as const;

const CHANGES: Partial<Record<number, Partial<Ink>>> = {
  1: { intensity: "bold" },
  2: { intensity: "dim" },
  3: { italic: true },
  4: { underline: true },
  5: { blink: true },
  7: { reverse: true },
  21: { underline: true },
  22: { intensity: "normal" },
  23: { italic: false },
  24: { underline: false },
  25: { blink: false },
  27: { reverse: false },
  // The codes between the bright foregrounds and the bright backgrounds count as bright too.
  98: { intensity: "bold" },
  99: { intensity: "bold" },
};
for (let ansi = 0; ansi < 8; ansi++) {
  const color = vgaColor(ansi);
  CHANGES[30 + ansi] = { foreground: color };
  CHANGES[40 + ansi] = { background: color, brightBackground: false };
  CHANGES[90 + ansi] = { foreground: color, intensity: "bold" };
  CHANGES[100 + ansi] = { background: color, brightBackground: true };
}

const WHITE = 7;
const DARK = 0x55;
const NORMAL = 0xaa;
const FIRST_CUBE = 16;
const FIRST_GREY = 232;

/** The kernel's 256 colours. Its cube is evenly spaced and darker than xterm's, and its colour 3 is not brown. */
function indexedColor(index: number): Rgb {
  if (index >= FIRST_GREY) return Array<number>(3).fill(((index - FIRST_GREY) * 10 + 8) & 0xff) as Rgb;
  if (index < FIRST_CUBE) return [1, 2, 4].map((bit) => (index & bit ? NORMAL : 0) + (index >= 8 ? DARK : 0)) as Rgb;
  return [36, 6, 1].map((step) => ((Math.floor((index - FIRST_CUBE) / step) % 6) * DARK) >> 1) as Rgb;
}

function hueAbove(threshold: number, [red, green, blue]: Rgb): number {
  return (red > threshold ? 4 : 0) | (green > threshold ? 2 : 0) | (blue > threshold ? 1 : 0);
}

function foldForeground(rgb: Rgb): Partial<Ink> {
  const peak = Math.max(...rgb);
  const hue = hueAbove(peak >> 1, rgb);
  if (hue === WHITE && peak <= DARK) return { foreground: 0, intensity: "bold" };
  return { foreground: hue, intensity: peak > NORMAL ? "bold" : "normal" };
}

function foldBackground(rgb: Rgb): Partial<Ink> {
  return { background: hueAbove(0x7f, rgb), brightBackground: Math.max(...rgb) > NORMAL };
}

/** The colour after a 38 or 48, if it is whole, and how many parameters it took. */
function extendedColor(rest: Uint32Array): [color: Rgb | undefined, taken: number] {
  if (rest[0] === COLOR_SPACE.indexed && rest.length >= 2) return [indexedColor(rest[1] | 0), 2];
  if (rest[0] === COLOR_SPACE.rgb && rest.length >= 4) return [[rest[1] & 0xff, rest[2] & 0xff, rest[3] & 0xff], 4];
  return [undefined, 1];
}

export function selectGraphicRendition({ pen, decoder }: Terminal, { values, count }: Parameters): void {
  const { ink, defaults } = pen;
  for (let n = 0; n < count; n++) {
    const code = values[n];
    if (code === SGR.reset) Object.assign(ink, defaults);
    else if (code === DEFAULT.foreground) ink.foreground = defaults.foreground;
    else if (code === DEFAULT.background) [ink.background, ink.brightBackground] = [defaults.background, false];
    else if (code >= SGR.firstFont && code <= SGR.lastFont) decoder.selectFont(code - SGR.firstFont);
    else if (code === SGR.foreground || code === SGR.background) {
      const [color, taken] = extendedColor(values.subarray(n + 1, count));
      if (color) Object.assign(ink, code === SGR.foreground ? foldForeground(color) : foldBackground(color));
      n += taken;
    } else Object.assign(ink, CHANGES[code]);
  }
  pen.update();
}
