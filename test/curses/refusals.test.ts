import { describe, expect, test } from "vitest";
import * as curses from "../../src/curses/index.js";
import { cellsOf, exported, open } from "./rig.js";

/** Good arguments, a letter each: Window, Subwindow, Pad, number, zero, flag, text, chtype, list of chtypes. */
const SIGNATURES: Record<string, string> = {
  "": `start_color has_colors can_change_color reset_color_pairs use_default_colors endwin isendwin doupdate beep flash
    cbreak nocbreak raw noraw echo noecho nl nonl flushinp def_prog_mode reset_prog_mode termattrs term_attrs termname
    longname erasechar killchar has_ic has_il standout standend attr_get getbkgrnd erase clear clrtobot clrtoeol delch
    insertln deleteln inch in_wch instr inchstr refresh getch get_wch getstr`,
  n: `pair_content color_content extended_pair_content extended_color_content free_pair curs_set napms halfdelay ungetch
    has_key set_tabsize attron attroff attrset attr_on attr_off color_set insdelln scrl innstr inchnstr timeout getnstr`,
  nn: "assume_default_colors alloc_pair find_pair newpad resizeterm attr_set move",
  zn: "setscrreg",
  nnn: "init_pair init_extended_pair chgat",
  nnnn: "init_color init_extended_color newwin",
  c: "addch add_wch echochar insch bkgd bkgdset bkgrnd bkgrndset",
  cn: "hline vline",
  cccccccc: "border",
  t: "addstr addwstr insstr",
  tn: "addnstr insnstr printw",
  l: "addchstr",
  ln: "addchnstr",
  W: `getbkgd getattrs getyx getcury getcurx getbegyx getbegy getbegx getmaxyx getmaxy getmaxx scroll dupwin wsyncup
    wsyncdown wcursyncup wnoutrefresh redrawwin touchwin untouchwin is_wintouched is_cleared is_idcok is_idlok is_immedok
    is_keypad is_leaveok is_nodelay is_notimeout is_pad is_scrollok is_subwin is_syncok wgetscrreg wgetdelay`,
  S: "delwin getparyx getpary getparx wgetparent",
  Wf: "clearok idcok idlok immedok leaveok scrollok syncok keypad notimeout nodelay intrflush meta",
  Wn: "is_linetouched",
  Wnn: "mvwin touchline wredrawln",
  Snn: "mvderwin wresize",
  Wnnf: "wtouchln",
  Wnnnn: "derwin subwin",
  Wcc: "box",
  WS: "overlay overwrite",
  WSzzzznnf: "copywin",
  Pnnnn: "subpad",
  Pzzzznn: "prefresh pnoutrefresh",
  Pc: "pechochar",
};
/** These need no screen, or make and choose one. */
const OTHERS =
  "COLOR_PAIR PAIR_NUMBER KEY_F unctrl keyname setcchar getcchar newterm initscr set_term delscreen KeyQueue";

const PREFIXES = { "": "", w: "W", mv: "nn", mvw: "Wnn" };
const signatures = new Map<string, string>();
for (const [kinds, names] of Object.entries(SIGNATURES)) {
  for (const name of names.split(/\s+/)) {
    for (const [prefix, first] of Object.entries(PREFIXES)) {
      if (prefix + name in curses && !(prefix && signatures.has(prefix + name)))
        signatures.set(prefix + name, first + kinds);
    }
  }
}

function setUp() {
  const { vga, screen } = open("linux", { sleep: () => {} });
  curses.start_color();
  curses.init_pair(1, 1, 1);
  const [W, P, deleted] = [curses.newwin(5, 9, 0, 0), curses.newpad(5, 9), curses.newwin(1, 1, 0, 0)];
  const S = curses.derwin(W, 2, 2, 0, 0);
  curses.delwin(deleted);
  curses.wtimeout(W, 5);
  const windows = [curses.stdscr, W, S, P];
  for (const win of windows) {
    curses.scrollok(win, true);
    curses.waddstr(win, "ab");
  }
  screen.keys.push("k\n");
  const notNumbers = [Number.NaN, 1.5, Number.POSITIVE_INFINITY, undefined, null, {}];
  const notWindows = [null, undefined, deleted, {}, 0];
  const good: Record<string, unknown> = { W, S, P, n: 1, z: 0, f: true, t: "%d", c: 0x41, l: [0x41] };
  const bad = (kind: string) => {
    if (kind === "l") return [[Number.NaN], [0x41, 0.5], null];
    return "WSP".includes(kind) ? notWindows : kind === "c" ? [...notNumbers, "", "ab", curses.ERR] : notNumbers;
  };
  /** The windows and modes by their fields, so that nothing hides. */
  const state = () =>
    JSON.stringify(
      [screen, windows, windows.map((win) => cellsOf(curses.dupwin(win))), curses.pair_content(1), vga.inspect.text()],
      (key, value) =>
        ["screen", "parent"].includes(key)
          ? undefined
          : value instanceof Set || value instanceof Map
            ? value.size
            : value,
    );
  return { screen, good, bad, state };
}

function refusalOf(name: string) {
  if (/^(new|der|sub|dup)(win|pad)$|^wgetparent$/.test(name)) return null;
  return /^(is|has|can)_|^isendwin$/.test(name) ? false : curses.ERR;
}

test("every function is accounted for", () => {
  const functions = Object.keys(curses).filter((name) => typeof exported[name] === "function");
  expect([...signatures.keys(), ...OTHERS.split(" ")].sort()).toEqual(functions.sort());
});

test("before initscr, every routine is refused", async () => {
  expect([curses.stdscr, curses.LINES, curses.COLS, curses.COLORS, curses.COLOR_PAIRS]).toEqual([null, 0, 0, 0, 0]);
  const good: Record<string, unknown> = { W: null, S: null, P: null, t: "%d", l: [1] };
  for (const [name, kinds] of signatures) {
    expect(await exported[name](...[...kinds].map((kind) => (kind in good ? good[kind] : 1))), name).toBe(
      refusalOf(name),
    );
  }
});

test.each([...signatures])("%s refuses each bad argument and changes nothing", async (name, kinds) => {
  const { screen, good, bad, state } = setUp();
  const args = [...kinds].map((kind) => good[kind]);
  const before = state();
  for (const [n, kind] of [...kinds].entries()) {
    for (const value of bad(kind)) {
      expect(await exported[name](...args.with(n, value)), `argument ${n}: ${value}`).toBe(refusalOf(name));
    }
  }
  expect(state() === before).toBe(true);
  expect([curses.ERR, null]).not.toContain(await exported[name](...args));
  curses.delscreen(screen);
  expect(await exported[name](...args)).toBe(refusalOf(name));
});

describe("what needs no screen", () => {
  test.each([Number.NaN, 0.5, undefined])("refuses %s", (value) => {
    const results = ["COLOR_PAIR", "PAIR_NUMBER", "KEY_F", "unctrl", "getcchar"].map((name) => exported[name](value));
    expect(results).toEqual(Array(5).fill(curses.ERR));
    expect(exported.setcchar("a", 0, value)).toBe(curses.ERR);
    expect(exported.keyname(value)).toBeNull();
  });

  test("a refused COLOR_PAIR does not turn every attribute on", () => {
    open();
    expect(curses.attron(curses.COLOR_PAIR(1.5) | curses.A_BOLD)).toBe(curses.ERR);
    expect(curses.attr_get()).toEqual({ attrs: 0, pair: 0 });
  });
});

test("the windows of a screen have a limit in all, and deleting one makes room", () => {
  open();
  expect([curses.newpad(32768, 1), curses.newpad(32767, 32767), curses.newwin(-1, 1, 0, 0)]).toEqual([
    null,
    null,
    null,
  ]);
  const pad = curses.newpad(2000, 2500);
  expect(pad).not.toBeNull();
  expect([curses.dupwin(pad), curses.wresize(curses.stdscr, 2000, 2500)]).toEqual([null, curses.ERR]);
  curses.delwin(pad);
  expect(curses.newpad(2000, 2500)).not.toBeNull();
});
