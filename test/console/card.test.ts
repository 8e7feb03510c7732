import { describe, expect, it, vi } from "vitest";
import { LinuxConsole } from "../../src/console/index.js";
import { Vga } from "../../src/vga/index.js";
import { cellColors, overBlinkCycle } from "../support/frames.js";
import { lines, openConsole } from "./support.js";

function looks(vga: Vga, column: number) {
  return [...new Set(overBlinkCycle(vga, (frame) => cellColors(frame, 0, column).join(" ")))].sort();
}

describe("the picture", () => {
  it("has brown for yellow, until it is bold or redefined", () => {
    const { vga, tty } = openConsole();
    tty.write("\x1b[33m█\x1b[1m█");
    expect([looks(vga, 0), looks(vga, 1)]).toEqual([["AA5500"], ["FFFF55"]]);
    tty.write("\x1b]P3aaaa00");
    expect(looks(vga, 0)).toEqual(["AAAA00"]);
    tty.write("\x1b]R");
    expect(looks(vga, 0)).toEqual(["AA5500"]);
  });

  it("blinks or brightens, as the card was left", () => {
    const { vga, bios, tty } = openConsole();
    tty.write("\x1b[5;30;43mx");
    expect(looks(vga, 0)).toEqual(["000000 AA5500", "AA5500"]);
    bios.setBlink(false);
    tty.write("\x1bc\x1b[5;30;43mx");
    expect(looks(vga, 0)).toEqual(["000000 FFFF55"]);
  });

  it("has a real underline in mode 7", () => {
    const { vga, tty } = openConsole({}, 7);
    tty.write(" \x1b[4m ");
    expect([looks(vga, 0), looks(vga, 1)]).toEqual([["000000"], ["000000 AAAAAA"]]);
  });

  it.each([3, 7] as const)("has no cursor in mode %i while it is hidden", (mode) => {
    const { vga, tty } = openConsole({}, mode);
    tty.write("\x1b[?25l");
    expect(looks(vga, 0)).toEqual(["000000"]);
    tty.write("\x1b[?25h");
    expect(looks(vga, 0)).toEqual(["000000", "000000 AAAAAA"]);
  });
});

describe("sharing the card", () => {
  it("gives mode 3 to a card that has none", () => {
    const vga = new Vga();
    const tty = new LinuxConsole(vga);
    expect([tty.columns, tty.rows, vga.nextFrame().width]).toEqual([80, 25, 720]);
  });

  it("goes on from the BIOS's text and cursor", () => {
    const { vga, bios } = openConsole();
    bios.teletype("POST\r\nLoading");
    new LinuxConsole(vga).write("... done");
    expect(lines(vga)).toEqual(["POST", "Loading... done"]);
  });

  it("scrolls and erases what others wrote between its writes", () => {
    const { vga, tty } = openConsole();
    tty.write("\x1b[2J");
    vga.writeMemory(0xb8000 + 160, 0x41);
    tty.write("\x1b[25H\n");
    expect(lines(vga)).toEqual(["A"]);
    vga.writeMemory(0xb8002, 0x42);
    tty.write("\x1b[2J");
    expect(lines(vga)).toEqual([""]);
  });

  it("reads from the card only the cells that moved and are still there", () => {
    const { vga, tty } = openConsole();
    tty.write("\x1b[25Hlast");
    const reads = vi.spyOn(vga, "readMemory");
    tty.write("\n".repeat(24));
    expect([lines(vga), reads.mock.calls.length]).toEqual([["last"], 160]);
  });

  it("scrolls a screen whose rows the host has spread out since the last write", () => {
    const { vga, tty } = openConsole();
    tty.write("\x1b[25H");
    vga.writePort(0x3d4, 0x13);
    vga.writePort(0x3d5, 50);
    vga.writeMemory(0xb8000 + 400, 0x41);
    tty.write("\n\n");
    expect(lines(vga)).toEqual(["A"]);
  });

  it.each([
    [1, 25, 40],
    [3, 28, 80],
    [3, 43, 80],
    [0, 50, 40],
  ] as const)("follows a change to mode %i with %i rows", (mode, rows, columns) => {
    const { vga, bios, tty } = openConsole();
    tty.write("\x1b[5;10r\x1b[25;80H");
    bios.setMode(mode, { rows });
    tty.write("\r\nsecond\x1b[99;99Hab");
    expect([tty.columns, tty.rows]).toEqual([columns, rows]);
    expect(lines(vga)).toEqual(["second", ...Array(rows - 3).fill(""), "a".padStart(columns), "b"]);
  });

  it("writes on the page that is shown", () => {
    const { vga, bios, tty } = openConsole();
    bios.setPage(2);
    tty.write("two");
    expect([lines(vga), bios.getCursor()]).toEqual([["two"], { row: 0, column: 3 }]);
    bios.setPage(0);
    expect(lines(vga)).toEqual([""]);
  });

  it("takes the software cursor along, and leaves no trace of it", () => {
    const { vga, tty } = openConsole();
    const attributes = () => [0, 1, 2].map((column) => vga.inspect.cell(0, column).attribute);
    tty.write("\x1b[?17;0;64c");
    expect(attributes()).toEqual([0x47, 0x07, 0x07]);
    tty.write("\x1b[2C");
    expect(attributes()).toEqual([0x07, 0x07, 0x47]);
  });
});
