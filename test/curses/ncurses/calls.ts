// Random calls on one window, which is left out of their arguments.
import type { Random } from "../../../record/random.js";
import * as curses from "../../../src/curses/index.js";
import type { Call } from "./oracle.js";

const ATTRIBUTES = Object.entries(curses).flatMap(([name, value]) =>
  /^A_(STANDOUT|UNDERLINE|REVERSE|BLINK|DIM|BOLD|INVIS|ITALIC)$/.test(name) ? (value as number) : [],
);
export const PAIRS = 4;
const WINDOWS = 4;

/** Draws arguments. Sizes and places suit windows of up to 7 by 14, and stray outside them now and then. */
export function dice(random: Random) {
  const n = (min: number, max: number) => random.integer(min, max);
  const attrs = () => ATTRIBUTES.reduce((all, bit) => (random.percent(12) ? all + bit : all), 0);
  const pair = () => (random.percent(40) ? 0 : n(1, PAIRS));
  const style = () => (random.percent(40) ? 0 : attrs() + curses.COLOR_PAIR(pair()));
  const letter = () => random.pick("  .abc\t\n\b\r\x01\x7f").charCodeAt(0);
  const acs = () => curses.A_ALTCHARSET + random.pick("+,-.0`afghijklmnopqrstuvwxyz{|}~").charCodeAt(0);
  return {
    n,
    attrs,
    pair,
    style,
    pick: <T>(...choices: T[]) => random.pick(choices),
    many: (min: number, max: number, make: () => Call[]) => random.list(min, max, make).flat(),
    text: (alphabet = "abcdefgh   .\t\n\b\r\x02") => random.text(0, 20, alphabet),
    ch: () => (random.percent(20) ? acs() : letter()) + style(),
    visible: () => (random.percent(50) ? acs() : random.pick(" .#").charCodeAt(0)) + style(),
    at: () => [n(-1, 6), n(-1, 12)],
    size: () => [n(1, 7), n(1, 14)],
    win: () => ({ win: n(1, WINDOWS) }),
  };
}
export type Dice = ReturnType<typeof dice>;

export function editing(d: Dice): Call {
  const { n, pick } = d;
  return pick<Call>(
    ["waddstr", d.text()],
    ["mvwaddstr", ...d.at(), d.text()],
    ["waddnstr", d.text(), n(-1, 9)],
    [pick("waddch", "winsch", "wechochar"), d.ch()],
    [pick("mvwaddch", "mvwinsch"), ...d.at(), d.ch()],
    ["winsstr", d.text()],
    ["mvwinsnstr", ...d.at(), d.text(), n(-1, 5)],
    ["waddchnstr", [d.visible(), d.visible(), d.visible()], pick(-1, 1, 2, 4)],
    ["wmove", ...d.at()],
    [pick("wclrtoeol", "wclrtobot", "wdelch", "winsertln", "wdeleteln", "scroll", pick("werase", "wclear"))],
    [pick("winsdelln", "wscrl"), n(-8, 8)],
    ["scrollok", pick(0, 1, 1)],
    ["wsetscrreg", n(-1, 3), n(1, 6)],
    ["wborder", ...Array.from({ length: 8 }, () => pick(0, d.visible()))],
    [pick("whline", "wvline"), pick(0, d.visible()), n(1, 16)],
    [pick("winnstr", "winchnstr"), n(-1, 16)],
  );
}

export function styling(d: Dice): Call {
  const { n, pick } = d;
  return pick<Call>(
    [pick("wattron", "wattroff", "wattrset", "wattr_on", "wattr_off"), d.style()],
    ["wattr_set", d.style(), d.pair()],
    ["wcolor_set", d.pair()],
    [pick("wattr_get", "getattrs", "getbkgd", pick("wstandout", "wstandend"))],
    ["wchgat", n(-2, 9), d.style(), d.pair()],
    [pick("wbkgd", "wbkgdset"), pick(d.visible(), d.visible(), d.style())],
  );
}

export function touching(d: Dice): Call {
  const { n, pick } = d;
  return pick<Call>(
    [pick("wrefresh", "wnoutrefresh")],
    [pick("wrefresh", "touchwin", "untouchwin", "is_wintouched")],
    [pick("wsyncup", "wsyncdown", "wcursyncup", "redrawwin")],
    [pick("touchline", "wredrawln"), n(-1, 6), n(-1, 4)],
    ["wtouchln", n(-1, 6), n(-1, 4), n(0, 1)],
    [pick("syncok", "immedok", "clearok"), n(0, 1)],
  );
}

export function arranging(d: Dice): Call {
  const { n, pick } = d;
  return pick<Call>(
    ["mvwin", n(-1, 22), n(-1, 12)],
    ["mvderwin", n(-1, 3), n(-1, 5)],
    ["wresize", n(0, 8), n(0, 15)],
    [pick("getbegy", "getbegx", "getpary", "getparx", "getmaxy", "getmaxx", "is_subwin", pick("delwin", "is_pad"))],
  );
}

export function viewing(d: Dice): Call {
  const { n, pick } = d;
  const view = [n(-1, 4), n(-1, 6), n(-1, 3), n(-1, 6), pick(n(2, 9), 25), pick(n(4, 20), 80)];
  return pick<Call>([pick("prefresh", "pnoutrefresh"), ...view], ["prefresh", ...view], ["pechochar", d.ch()]);
}

/** ncurses reads past the source if the rectangle is just one cell too large, so these stay inside or far outside. */
export function copying(d: Dice): Call {
  const { n, pick } = d;
  const [y, x] = [n(0, 4), n(-1, 8)];
  return pick<Call>(
    [pick("overlay", "overwrite"), d.win()],
    ["copywin", d.win(), 0, n(0, 1), y, x, y + pick(-1, 0, 1, 1, 9), x + n(-1, 2), n(0, 1)],
  );
}
