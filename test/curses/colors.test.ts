import { describe, expect, test } from "vitest";
import * as curses from "../../src/curses/index.js";
import { cursesCell } from "../../src/curses/inspect.js";
import { Bios } from "../../src/vga/index.js";
import { cellColors } from "../support/frames.js";
import { open } from "./rig.js";

const { ERR, OK, COLOR_BLACK, COLOR_BLUE, COLOR_RED, COLOR_YELLOW, COLOR_PAIR, A_BOLD } = curses;

function openInColor(...args: Parameters<typeof open>) {
  const opened = open(...args);
  curses.start_color();
  return opened;
}

describe("terminals", () => {
  test.each([
    ["linux-basic", 8, 64, true, false, ERR],
    ["linux", 8, 64, true, true, OK],
    ["linux-16color", 16, 256, true, true, OK],
    ["linux-m", 0, 0, false, true, ERR],
  ] as const)("%s", (term, ...expected) => {
    openInColor(term);
    const { COLORS, COLOR_PAIRS } = curses;
    const found = [COLORS, COLOR_PAIRS, curses.has_colors(), curses.can_change_color(), curses.init_color(1, 0, 0, 0)];
    expect(found).toEqual(expected);
    expect(curses.termname()).toBe(term);
  });

  test.each([
    ["linux-basic", "AA5500"],
    ["linux", "FFFF00"],
  ] as const)("init_color on %s leaves yellow text that is already shown %s", (term, color) => {
    const { vga } = openInColor(term);
    curses.init_pair(1, COLOR_YELLOW, COLOR_BLACK);
    curses.echochar(0x41 | COLOR_PAIR(1));
    curses.init_color(COLOR_YELLOW, 1000, 1000, 0);
    expect(cellColors(vga.nextFrame(), 0, 0)).toEqual(["000000", color]);
  });

  test("endwin gives the palette back, and the next refresh takes it again", () => {
    const bios = new Bios(openInColor("linux").vga);
    curses.init_color(COLOR_YELLOW, 1000, 1000, 0);
    curses.endwin();
    expect([curses.isendwin(), bios.getDac(0x14)]).toEqual([true, [42, 21, 0]]);
    curses.refresh();
    expect([curses.isendwin(), bios.getDac(0x14)]).toEqual([false, [63, 63, 0]]);
  });
});

describe("pairs", () => {
  test("one that is redefined is repainted by the next refresh, whichever window that is for", () => {
    const { vga, screen } = openInColor();
    curses.echochar(0x41 | COLOR_PAIR(1) | A_BOLD);
    curses.init_pair(1, COLOR_RED, COLOR_BLUE);
    expect(vga.inspect.cell(0, 0).attribute).toBe(0x08);
    curses.wrefresh(curses.newwin(1, 1, 9, 9));
    expect(vga.inspect.cell(0, 0).attribute).toBe(0x1c);
    expect(cursesCell(screen, 0, 0)).toEqual({ pair: 1, attrs: A_BOLD, fg: COLOR_RED, bg: COLOR_BLUE });
    expect(cursesCell(screen, 25, 0)).toBeUndefined();
  });

  test("alloc_pair reuses the oldest when the table is full", () => {
    openInColor("linux", { pairs: 4 });
    const given = Array.from({ length: 22 }, (_, n) => curses.alloc_pair(n & 7, n >> 3));
    expect(given).toEqual([...Array.from({ length: 20 }, (_, n) => n + 1), 1, 2]);
    expect([curses.find_pair(0, 0), curses.find_pair(2, 0)]).toEqual([ERR, 3]);
    expect([curses.free_pair(3), curses.free_pair(3), curses.find_pair(2, 0)]).toEqual([OK, ERR, ERR]);
  });

  test("alloc_pair fails without colour", () => {
    open();
    expect(curses.alloc_pair(1, 2)).toBe(ERR);
    openInColor("linux-m");
    expect(curses.alloc_pair(1, 2)).toBe(ERR);
  });

  test("a cchar_t carries any character and any pair, in text and in the background", () => {
    const { vga } = openInColor("linux", { pairs: 1000 });
    curses.init_pair(700, COLOR_RED, COLOR_BLUE);
    const shade = curses.setcchar("░", A_BOLD, 700) as curses.cchar_t;
    expect(curses.bkgrnd(shade)).toBe(OK);
    curses.refresh();
    expect(vga.inspect.cell(24, 79)).toMatchObject({ code: 0xb0, attribute: 0x1c });
    expect([curses.getbkgrnd(), curses.in_wch()]).toMatchObject(Array(2).fill({ text: "░", pair: 700 }));
  });
});

describe("dialects", () => {
  const EXTENDED = () => [
    curses.init_extended_pair(1, 2, 3),
    curses.init_extended_color(1, 0, 0, 0),
    curses.extended_pair_content(0),
    curses.extended_color_content(0),
    curses.reset_color_pairs(),
  ];

  test.each([
    ["ncurses", 300, 0x12],
    ["ncurses5", 44, 0x74],
  ] as const)("%s holds pair 300 as %i", (dialect, pair, attribute) => {
    const { vga } = openInColor("linux", { dialect, pairs: 1000 });
    curses.init_pair(44, 1, 7);
    curses.init_pair(300, 2, 4);
    for (const set of [() => curses.color_set(300), () => curses.attr_set(0, 300)]) {
      curses.standend();
      expect([set(), curses.attr_get()]).toEqual([OK, { attrs: 0, pair }]);
    }
    curses.addstr("a");
    curses.chgat(1, 0, 300);
    curses.refresh();
    expect([0, 1].map((column) => vga.inspect.cell(0, column).attribute)).toEqual([attribute, attribute]);
  });

  test("ncurses has the extended calls", () => {
    openInColor("linux");
    expect(EXTENDED()).not.toContain(ERR);
  });

  test.each(["ncurses5", "svr4", "mpeix"] as const)("%s lacks them, and they change nothing", (dialect) => {
    openInColor("linux", { dialect });
    curses.init_pair(1, 4, 5);
    const before = [curses.pair_content(1), curses.color_content(1)];
    expect(EXTENDED()).toEqual(Array(5).fill(ERR));
    expect([curses.pair_content(1), curses.color_content(1)]).toEqual(before);
  });

  test.each(["svr4", "mpeix"] as const)("%s has 64 pairs, colours at 1000, and no extension", (dialect) => {
    openInColor("linux-16color", { dialect });
    expect([curses.COLOR_PAIRS, curses.color_set(63), curses.color_set(64)]).toEqual([64, OK, ERR]);
    expect(curses.color_content(COLOR_YELLOW)).toEqual({ r: 1000, g: 1000, b: 0 });
    expect([curses.pair_content(0), curses.pair_content(1)]).toEqual([{ fg: 7, bg: 0 }, ERR]);
    expect([
      curses.use_default_colors(),
      curses.assume_default_colors(1, 2),
      curses.init_pair(1, -1, 0),
      curses.alloc_pair(1, 2),
      curses.wresize(curses.stdscr, 2, 2),
    ]).toEqual(Array(5).fill(ERR));
    openInColor("linux-basic", { dialect });
    expect(curses.color_content(COLOR_YELLOW)).toBe(ERR);
  });

  test.each([
    ["svr4", OK, { fg: 1, bg: 2 }, [0, 0, 0]],
    ["mpeix", ERR, ERR, [42, 21, 0]],
  ] as const)("init_pair and init_color give %s %i", (dialect, result, content, dac) => {
    const { vga } = openInColor("linux", { dialect });
    expect([curses.init_pair(1, 1, 2), curses.init_color(COLOR_YELLOW, 0, 0, 0)]).toEqual([result, result]);
    expect([curses.pair_content(1), new Bios(vga).getDac(0x14)]).toEqual([content, dac]);
  });
});
