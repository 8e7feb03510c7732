import { describe, expect, it } from "vitest";
import { parseArt, renderArt } from "../../src/art/index.js";
import { bin, bitmapOf, colorsIn, EOF, join, noise, sauce, textOf, xbin } from "./support.js";

describe("BIN", () => {
  const read = (file: Uint8Array, columns?: number) => parseArt(file, { name: "a.bin", columns });

  it.each([
    [4000, 80, 25],
    [8000, 160, 25],
    [4320, 80, 27],
    [1000, 160, 4],
  ])("takes %i bytes without SAUCE as %i by %i, and says so", (bytes, columns, rows) => {
    const note = expect.stringContaining(`assumed ${columns} columns (--columns sets it)`);
    expect(read(new Uint8Array(bytes))).toMatchObject({ columns, rows, notes: [note] });
  });

  it("has no control characters", () => {
    expect(textOf(read(bin([0x071b, 0x070a, 0x071a, 0x0741]), 2))).toEqual(["←◙", "→A"]);
  });

  it("tells a last attribute of 1Ah from an end-of-file mark", () => {
    const record = sauce({ dataType: 5, fileType: 1, flags: 1, comments: ["c"] });
    const body = bin([0x0741, 0x1a42]);
    for (const file of [join(body, EOF, record), join(body, record)]) {
      expect(read(file)).toMatchObject({ columns: 2, ice: true, cells: Uint16Array.of(0x0741, 0x1a42), notes: [] });
    }
  });

  it("stays a BIN when its SAUCE calls it ANS", () => {
    expect(read(join(new Uint8Array(400), EOF, sauce({ columns: 100 })))).toMatchObject({ format: "bin", rows: 2 });
  });

  it("lets the option override SAUCE's width", () => {
    const file = join(new Uint8Array(880), EOF, sauce({ dataType: 5, fileType: 110 }));
    expect([read(file).columns, read(file, 110).rows]).toEqual([220, 4]);
  });
});

describe("XBin", () => {
  const solid = (glyphs: number, height: number) => Array(glyphs * height).fill(0xff);
  const draw = (file: Uint8Array) => bitmapOf(renderArt(parseArt(file))[0]);

  it("expands the four kinds of run, also across the end of a row", () => {
    const runs = [0x01, 65, 1, 66, 2, 0x41, 67, 3, 4, 0x81, 5, 68, 69, 0xc2, 70, 6];
    const art = parseArt(join(xbin([], 3, { rows: 3, compressed: true }), runs));
    expect([...art.cells]).toEqual([0x141, 0x242, 0x343, 0x443, 0x544, 0x545, 0x646, 0x646, 0x646]);
  });

  it("takes a font height of 0 as 16", () => {
    expect(draw(xbin([0x0720], 1, { height: 0, font: solid(256, 16) }))).toMatchObject({ width: 8, height: 16 });
    expect(parseArt(xbin([0x0720], 1, { height: 0 }))).toMatchObject({ font: { height: 16 }, notes: [] });
  });

  it("uses a ROM font for a height without a font, if there is one", () => {
    expect(parseArt(xbin([0], 1, { height: 8 }))).toMatchObject({ font: { height: 8 }, dots: 9, notes: [] });
    expect(parseArt(xbin([0], 1, { height: 12 }))).toMatchObject({ font: { height: 16 }, notes: [expect.any(String)] });
  });

  it("loads its palette into the DAC", () => {
    const palette = Array(48).fill(0).with(18, 63).with(44, 21);
    expect(colorsIn(draw(xbin([0x6e41], 1, { palette })), 0, 0)).toEqual(["000055", "FF0000"]);
    expect(colorsIn(draw(xbin([0x6e41], 1, { palette: palette.with(18, 255) })), 0, 0)).toEqual(["000014", "FF0000"]);
  });

  it("picks the second 256 glyphs with attribute bit 3", () => {
    const bitmap = draw(xbin([0x1641, 0x1e41], 2, { height: 4, font: [...Array(1024).fill(0), ...solid(256, 4)] }));
    expect([0, 1].map((column) => colorsIn(bitmap, 0, column, 8, 4))).toEqual([["0000AA"], ["FFFF55"]]);
  });

  it("has bright backgrounds in non-blink mode", () => {
    expect([true, false].map((ice) => colorsIn(draw(xbin([0xe020], 1, { ice })), 0, 0))).toEqual([
      ["FFFF55"],
      ["AA5500"],
    ]);
  });

  it.each([1, 7, 19, 32])("is drawn dot for dot with a font %i lines high", (height) => {
    const font = noise(256 * height, 256);
    const columns = 83;
    const glyphs = noise(columns * Math.ceil(430 / height), 256, 2);
    const { width, pixels } = draw(
      xbin(
        glyphs.map((glyph) => 0x0f00 | glyph),
        columns,
        { height, font },
      ),
    );
    const wrong = Array.from({ length: pixels.length / 4 }, (_, n) => n).find((n) => {
      const [x, y] = [n % width, Math.floor(n / width)];
      const bits = font[glyphs[Math.floor(y / height) * columns + (x >> 3)] * height + (y % height)];
      return pixels[n * 4] !== (bits & (0x80 >> (x & 7)) ? 0xff : 0);
    });
    expect([pixels.length, wrong]).toEqual([glyphs.length * 8 * height * 4, undefined]);
  });

  it("keeps its width, and takes its credits from SAUCE", () => {
    const file = join(xbin([0, 0], 2), EOF, sauce({ dataType: 6, fileType: 0, title: "T" }));
    const notes = ["An XBin fixes its own width: 2 columns."];
    expect(parseArt(file, { columns: 80 })).toMatchObject({ columns: 2, sauce: { title: "T" }, notes });
  });
});
