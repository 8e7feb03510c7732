import { expect, test } from "vitest";
import { dotColor } from "../support/frames.js";
import { rig } from "./rig.js";

test("reading the status resets the attribute flip-flop", () => {
  const { vga } = rig();
  vga.writePort(0x3c0, 0x31);
  vga.readPort(0x3da);
  vga.writePort(0x3c0, 0x32);
  expect([vga.readPort(0x3c0), vga.readPort(0x3c1)]).toEqual([0x32, 0x0f]);
  vga.writePort(0x3c0, 0x05);
  expect(vga.readPort(0x3c1)).toBe(0x05);
});

test("palette registers take writes only while the picture is off", () => {
  const { ac, bios } = rig();
  ac(0x26, 0x06);
  expect(bios.getPaletteRegister(6)).toBe(0x14);
  ac(0x06, 0x06);
  expect(bios.getPaletteRegister(6)).toBe(0x06);
});

test("CR11 bit 7 locks CR00 to CR07, except line compare's bit", () => {
  const { cr } = rig();
  expect([0, 1, 2, 3, 4, 5, 6, 7, 8].map((index) => cr(index, 0x02))).toEqual([
    0x5f, 0x4f, 0x50, 0x82, 0x55, 0x81, 0xbf, 0x0f, 0x02,
  ]);
  cr(0x11, 0x0e);
  expect([cr(0, 0x02), cr(7, 0x02)]).toEqual([0x02, 0x02]);
});

test("Miscellaneous Output bit 0 picks 3Bxh or 3Dxh", () => {
  const { vga } = rig();
  const probe = (base) => {
    vga.writePort(base + 4, 0x13);
    return [4, 5, 10].map((offset) => vga.readPort(base + offset));
  };
  expect([probe(0x3d0), probe(0x3b0)]).toEqual([
    [0x13, 40, 0],
    [0xff, 0xff, 0xff],
  ]);
  vga.writePort(0x3c2, 0x66);
  vga.writePort(0x3d5, 1);
  expect([probe(0x3b0), probe(0x3d0)]).toEqual([
    [0x13, 40, 0],
    [0xff, 0xff, 0xff],
  ]);
});

test("a DAC entry changes with its third level, keeps six bits, and the address wraps", () => {
  const { vga, dac, bios } = rig();
  dac(0, 63, 63);
  expect(dotColor(vga.nextFrame(), 0, 0)).toBe("000000");
  dac(255, 1, 2, 3, 0xff, 0x41, 0x20);
  expect([vga.readPort(0x3c8), vga.readPort(0x3c7)]).toEqual([1, 0]);
  expect(dotColor(vga.nextFrame(), 0, 0)).toBe("FF0482");
  expect(bios.getDac(255)).toEqual([1, 2, 3]);
  expect([vga.readPort(0x3c9), vga.readPort(0x3c7)]).toEqual([63, 3]);
});

test("registers keep only the bits they have", () => {
  const { sr, gr, cr } = rig();
  expect([sr(2, 0xff), gr(4, 0xff), cr(0x0a, 0xff), cr(0x30, 0xff)]).toEqual([0x0f, 0x03, 0x3f, 0]);
});
