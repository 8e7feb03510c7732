// Random scripts for the calls that the recordings lack, a theme at a time.
import { Random } from "../../../record/random.js";
import * as curses from "../../../src/curses/index.js";
import { TERM_NAMES, TERMINALS } from "../../../src/curses/terminals.js";
import type { Argument, Call, Script } from "./oracle.js";

const ATTRIBUTES = Object.entries(curses).flatMap(([name, value]) =>
  /^A_(STANDOUT|UNDERLINE|REVERSE|BLINK|DIM|BOLD|INVIS|ITALIC)$/.test(name) ? (value as number) : [],
);
const PAIRS = 4;
const WINDOWS = 4;

/** Draws arguments. Sizes and places suit windows of up to 7 by 14, and stray outside them now and then. */
function dice(random: Random) {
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
type Dice = ReturnType<typeof dice>;

function editing(d: Dice): Call {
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

function styling(d: Dice): Call {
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

function touching(d: Dice): Call {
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

function arranging(d: Dice): Call {
  const { n, pick } = d;
  return pick<Call>(
    ["mvwin", n(-1, 22), n(-1, 12)],
    ["mvderwin", n(-1, 3), n(-1, 5)],
    ["wresize", n(0, 8), n(0, 15)],
    [pick("getbegy", "getbegx", "getpary", "getparx", "getmaxy", "getmaxx", "is_subwin", pick("delwin", "is_pad"))],
  );
}

function viewing(d: Dice): Call {
  const { n, pick } = d;
  const view = [n(-1, 4), n(-1, 6), n(-1, 3), n(-1, 6), pick(n(2, 9), 25), pick(n(4, 20), 80)];
  return pick<Call>([pick("prefresh", "pnoutrefresh"), ...view], ["prefresh", ...view], ["pechochar", d.ch()]);
}

/** A call on a random window, and a look at that window. */
function act(d: Dice, ...kinds: ((d: Dice) => Call)[]): Call[] {
  const win = d.win();
  const [name, ...args] = d.pick(...kinds)(d);
  // ncurses forgets what was touched in a window that grows wider, and we do not.
  const settle: Call[] = name === "wresize" ? [1, 2, 3, 4].map((win) => ["touchwin", { win }]) : [];
  return [[name, win, ...args], ...settle, ["inspect", win]];
}

function windows(d: Dice, related: boolean): Call[] {
  const { n, pick } = d;
  const fresh = (): Call => ["newwin", n(2, 7), n(4, 14), n(0, 4), n(0, 8)];
  const child = (parent: Argument): Call =>
    pick<Call>(
      ["derwin", parent, n(0, 2), n(0, 4), n(0, 1), n(0, 2)],
      ["subwin", parent, n(0, 2), n(0, 4), n(1, 5), n(3, 9)],
      ["dupwin", parent],
    );
  const later = [2, 3, 4].flatMap((made) => [
    ...d.many(0, 3, () => [[...(([name, ...args]) => [name, { win: 1 }, ...args])(styling(d))] as Call]),
    related ? child({ win: n(1, made - 1) }) : fresh(),
  ]);
  return [fresh(), ...later];
}

function colors(d: Dice): Call[] {
  const pairs = Array.from({ length: PAIRS }, (_, n): Call => ["init_pair", n + 1, d.n(1, 7), d.n(0, 7)]);
  return [["start_color"], ...pairs];
}

/** ncurses crashes if alloc_pair has no colours, loses count if a pair that is not in use is freed,
 * and loses pairs from its index if pair 0 changes while there are any. */
function pairCalls(d: Dice, top: number): Call[] {
  const { n, pick } = d;
  const color = () => pick(n(-2, top), n(0, top), n(0, 2));
  const pair = () => pick(n(-1, 5), n(-1, 5), top * top + n(-1, top * 2 + 2));
  const freed = n(1, 8);
  const anyTime = pick<Call>(
    ["init_pair", pair() || 1, color(), color()],
    ["find_pair", color(), color()],
    ["pair_content", pair()],
    ["wcolor_set", { win: 0 }, pair()],
    [pick("termattrs", "has_colors", "can_change_color")],
    pick<Call>(["init_color", color(), n(0, 1000), n(0, 1000), n(0, 1000)], ["color_content", color()]),
  );
  if (top === 0) return [anyTime];
  const defineAndFree: Call[] = [
    ["init_pair", freed, n(0, 7), n(0, 7)],
    ["free_pair", freed],
  ];
  return pick([anyTime], [anyTime], [["alloc_pair", color(), color()]], pick([anyTime], defineAndFree));
}

function defaults({ n, pick }: Dice): Call[] {
  return [pick<Call>(["use_default_colors"], ["assume_default_colors", n(0, 7), n(0, 7)])];
}

const THEMES: Record<string, (d: Dice, term: curses.TermName) => Call[]> = {
  editing: (d) => [...colors(d), ...windows(d, false), ...d.many(20, 50, () => act(d, editing, editing, styling))],

  backgrounds: (d) => [
    ...d.pick(colors(d), colors(d), []),
    ...windows(d, d.pick(true, false)),
    ...d.many(20, 120, () => act(d, editing, styling, styling, styling)),
  ],

  subwindows: (d) => [...colors(d), ...windows(d, true), ...d.many(20, 50, () => act(d, editing, touching, arranging))],

  pads: (d) => [
    ...colors(d),
    ["newpad", ...d.size()],
    ["subpad", { win: 1 }, d.n(0, 3), d.n(0, 5), d.n(0, 2), d.n(0, 3)],
    ["newpad", d.n(0, 30), d.n(0, 20)],
    ["newwin", ...d.size(), 2, 3],
    ...d.many(20, 50, () => act(d, editing, editing, viewing, viewing, d.pick(touching, arranging, styling))),
  ],

  copying: (d) => {
    // ncurses reads past the source if the rectangle is just one cell too large, so these stay inside or far outside.
    const copy = (): Call =>
      d.pick<Call>(
        [d.pick("overlay", "overwrite"), d.win()],
        [
          "copywin",
          d.win(),
          0,
          d.n(0, 1),
          ...((y, x) => [y, x, y + d.pick(-1, 0, 1, 1, 9), x + d.n(-1, 2)])(d.n(0, 4), d.n(-1, 8)),
          d.n(0, 1),
        ],
      );
    return [...colors(d), ...windows(d, false), ...d.many(20, 50, () => act(d, editing, styling, copy, touching))];
  },

  pairs: (d, term) => [
    ...d.many(0, 2, () => pairCalls(d, 0)),
    ...d.pick([], [], defaults(d)),
    ["start_color"],
    // ncurses' index of pairs goes wrong when its table grows, so this gives the table its full size first.
    ["pair_content", TERMINALS[term].pairs + 2 * TERMINALS[term].colors],
    ...d.pick([], defaults(d)),
    ...d.many(10, 150, () => pairCalls(d, TERMINALS[term].colors)),
    ["wattrset", { win: 0 }, 0],
    ...d.many(20, 20, () => [["waddch", { win: 0 }, 0x41 + d.attrs() + curses.COLOR_PAIR(d.pair())]]),
    ["wrefresh", { win: 0 }],
  ],

  input: (d) => {
    const typed = () =>
      d.text("abcdefg  \x7f\x7f\x15\t\x01") + d.pick("", "", "\x1b[D", "\x1b[A", "\x1b[[A") + d.text("xyz");
    const read = (win: Argument): Call[] =>
      d.pick<Call[]>(
        [
          ["keys", `${typed()}${d.pick("\n", "\r")}`],
          ["wgetnstr", win, d.n(-1, 30)],
        ],
        [["keys", d.pick("a", "\r", "\n", "\x7f", "\x1b[B", "\x1b[3~", "\x01")], ["wgetch", win], ["flushinp"]],
        [
          ["ungetch", d.pick(0x41, curses.KEY_UP, curses.KEY_BACKSPACE, 13)],
          ["wgetch", win],
        ],
        [["keypad", win, d.n(0, 1)], [d.pick("echo", "echo", "noecho", "nl", "nonl")]],
      );
    const step = (win: Argument): Call[] => [...read(win), ["inspect", win]];
    return [...colors(d), ...windows(d, false), ...d.many(10, 25, () => d.pick(act(d, editing), step(d.win())))];
  },

  terminal: (d) => [
    ...d.pick(colors(d), [...colors(d), ["use_default_colors"]], []),
    ["mvwaddstr", { win: 0 }, 24, 0, "bottom line"],
    ["wrefresh", { win: 0 }],
    ...d.many(1, 8, () => [
      ["mvwaddstr", { win: 0 }, d.n(0, 23), d.n(0, 60), d.text("aé─░█π½ß€")],
      ["wrefresh", { win: 0 }],
      d.pick<Call>(["curs_set", d.n(-1, 3)], ["init_color", d.n(0, 7), 1000, 500, 0], ["endwin"], ["beep"]),
      ["isendwin"],
    ]),
  ],
};

export const THEME_NAMES = Object.keys(THEMES);

export function randomScript(theme: string, seed: string): Script {
  const name = `${theme} ${seed}`;
  const random = new Random(name);
  const term = random.pick(TERM_NAMES);
  const calls = THEMES[theme](dice(random), term);
  return { name, term, calls: theme === "terminal" ? calls : [...calls, ["doupdate"]] };
}

export function randomScripts(theme: string, seed: string, count: number): Script[] {
  return Array.from({ length: count }, (_, n) => randomScript(theme, `${seed}.${n}`));
}
