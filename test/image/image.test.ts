import { convertIndexedToRgb, decode } from "fast-png";
import { GifReader } from "omggif";
import { describe, expect, it } from "vitest";
import { captureBlink, encodeGif, encodePng, type Phase, pictureOf } from "../../src/image/index.js";
import { Bios, Vga } from "../../src/vga/index.js";

function cardWith(attribute: number, { cursor = false, mode = 3, ...options } = {}): Vga {
  const vga = new Vga();
  const bios = new Bios(vga);
  bios.setMode(mode, options);
  bios.teletype("█ Text", attribute);
  bios.showCursor(cursor);
  return vga;
}

/** A picture whose pixel at x, y has the colour 0xRRGGBB that `color` gives. */
function painted(width: number, height: number, color: (x: number, y: number) => number, dotAspect = 1): Phase {
  const pixel = (rgb: number) => [rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff, 0xff];
  const line = (y: number) =>
    Uint8ClampedArray.from(Array.from({ length: width }, (_, x) => pixel(color(x, y))).flat());
  return { width, height, dotAspect, seconds: 1, lines: () => Array.from({ length: height }, (_, y) => line(y)) };
}

function colorsOf(bytes: ArrayLike<number>, channels = 4): number[] {
  const at = (n: number) => (bytes[n] << 16) | (bytes[n + 1] << 8) | bytes[n + 2];
  return Array.from({ length: bytes.length / channels }, (_, n) => at(n * channels));
}

function readPng(file: Uint8Array) {
  const png = decode(file);
  const colors = png.palette ? colorsOf(convertIndexedToRgb(png), 3) : colorsOf(png.data, png.channels);
  return { width: png.width, height: png.height, colors };
}

function readGif(file: Uint8Array) {
  const reader = new GifReader(file);
  const { width, height } = reader;
  const frames = Array.from({ length: reader.numFrames() }, (_, n) => {
    const pixels = new Uint8Array(width * height * 4);
    reader.decodeAndBlitFrameRGBA(n, pixels);
    return colorsOf(pixels);
  });
  return { width, height, frames, delays: frames.map((_, n) => reader.frameInfo(n).delay), loops: reader.loopCount() };
}

describe("capturing", () => {
  it("shows blinking text, whatever the card's phase", () => {
    const vga = cardWith(0x8e);
    for (let n = 0; n < 20; n++) vga.nextFrame();
    expect(colorsOf(vga.nextFrame().pixels)[0]).toBe(0);
    expect(readPng(encodePng(captureBlink(vga)[0])).colors[0]).toBe(0xffff55);
  });

  it("shows a write that the beam has already passed", () => {
    const vga = cardWith(0x0e);
    vga.advance(5e6);
    vga.writeMemory(0xb8001, 0x06);
    expect(readPng(encodePng(captureBlink(vga)[0])).colors[0]).toBe(0xaa5500);
  });

  it("does not disturb the card", () => {
    const vga = cardWith(0x8e);
    vga.advance(5e6);
    const before = vga.snapshot();
    let events = 0;
    vga.on("frame", () => events++);
    captureBlink(vga);
    expect([Buffer.compare(vga.snapshot(), before), events]).toEqual([0, 0]);
  });

  it("copies a frame before the card draws over it", () => {
    const vga = cardWith(0x06);
    const picture = pictureOf(vga.nextFrame());
    const colors = colorsOf(vga.nextFrame().pixels);
    vga.writeMemory(0xb8001, 0x01);
    vga.nextFrame();
    expect(readPng(encodePng(picture)).colors.join()).toBe(colors.join());
  });
});

describe("PNG", () => {
  it.each([1, 16, 17, 256, 257])("keeps %i colours exact, at an odd width", (count) => {
    const color = (x: number, y: number) => ((y * 33 + x) % count) * 0x1234;
    const colors = Array.from({ length: 33 * 9 }, (_, n) => color(n, 0));
    expect(readPng(encodePng(painted(33, 9, color)))).toEqual({ width: 33, height: 9, colors });
  });
});

describe("GIF", () => {
  it("loops one blink cycle of 32 frames at 70.087 Hz", () => {
    const { frames, delays, loops } = readGif(encodeGif(captureBlink(cardWith(0xe1))));
    expect([frames.map((colors) => colors[0]), delays, loops]).toEqual([[0x0000aa, 0xaa5500], [23, 23], 0]);
  });

  it("spreads the rounding over the cursor's four phases", () => {
    expect(readGif(encodeGif(captureBlink(cardWith(0x87, { cursor: true })))).delays).toEqual([11, 12, 11, 12]);
  });

  it("is a plain still when nothing visibly blinks", () => {
    // Blue on blue blinks, to no effect.
    for (const attribute of [0x07, 0x91]) {
      expect(readGif(encodeGif(captureBlink(cardWith(attribute))))).toMatchObject({ delays: [0], loops: null });
    }
  });

  it("keeps apart frames that differ only in colour", () => {
    const phases = [0x123456, 0x123456, 0x654321].map((color) => painted(1, 1, () => color));
    expect(readGif(encodeGif(phases))).toMatchObject({ frames: [[0x123456], [0x654321]], delays: [200, 100] });
  });

  it("refuses what the format cannot hold", () => {
    expect(() => encodeGif([painted(1, 65536, () => 0)])).toThrow("65535 pixels a side. Use PNG.");
    expect(() => encodeGif([painted(257, 1, (x) => x)])).toThrow("256 colours");
  });
});

describe("aspect correction", () => {
  it.each([
    [{}, 720, 540],
    [{ dots: 8 }, 640, 480],
    [{ rows: 43 }, 640, 480],
    [{ mode: 1 }, 720, 540],
  ])("makes the screen %o 4 to 3", (mode, width, height) => {
    const phases = captureBlink(cardWith(0x06, mode));
    const png = readPng(encodePng(phases[0], { aspect: true }));
    const gif = readGif(encodeGif(phases, { aspect: true }));
    expect([png.width, png.height, png.colors.length, png.colors[0]]).toEqual([
      width,
      height,
      width * height,
      0xaa5500,
    ]);
    expect([gif.width, gif.height, new Set(gif.frames[0])]).toEqual([width, height, new Set([0xaa5500, 0])]);
  });

  it("blends the lines that straddle two in a PNG, and repeats lines in a GIF", () => {
    const stripes = painted(1, 4, (_, y) => (y % 2) * 0xfe, 1.5);
    expect(readPng(encodePng(stripes, { aspect: true })).colors).toEqual([0, 0x7f, 0xfe, 0, 0x7f, 0xfe]);
    expect(readGif(encodeGif([stripes], { aspect: true })).frames).toEqual([[0, 0xfe, 0xfe, 0, 0xfe, 0xfe]]);
  });
});
