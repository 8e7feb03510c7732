import type { Frame } from "../vga/index.js";

/** A picture that gives its lines one by one, so that a very tall one need never exist whole. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  /** How many times taller than wide a dot is on the 4:3 monitor. */
  readonly dotAspect: number;
  /** RGBA, from the top. A line holds only until the next is asked for. */
  lines(): Iterable<Uint8ClampedArray>;
}

/** One picture of an animation. */
export interface Phase extends Picture {
  readonly seconds: number;
}

export interface ImageOptions {
  /** Whether to give the dots the shape that they have on the monitor. */
  aspect?: boolean;
}

export const PIXEL_BYTES = 4;
const MONITOR_ASPECT = 4 / 3;

/** A copy of a frame, which the card may then draw over. */
export function pictureOf({ width, height, pixels }: Frame): Picture {
  const copy = pixels.slice();
  const stride = width * PIXEL_BYTES;
  return {
    width,
    height,
    dotAspect: width / height / MONITOR_ASPECT,
    lines: () => Array.from({ length: height }, (_, y) => copy.subarray(y * stride, (y + 1) * stride)),
  };
}
