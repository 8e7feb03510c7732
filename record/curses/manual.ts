// A script for each statement of curs_color(3X), curs_attr(3X) and default_colors(3X) that calls can show.
import { range } from "../job.js";
import { A, type Call, chtype, limitsOf, pair, type Script, STDSCR, VISIBLE_ATTRIBUTES } from "./script.js";

const TERMS = ["linux-basic", "linux", "linux-16color", "linux-m"];
const [BLACK, RED, GREEN, YELLOW, BLUE, MAGENTA, CYAN, WHITE] = range(8);

const BEFORE_START_COLOR: Call[] = [
  ["COLORS"],
  ["COLOR_PAIRS"],
  ["has_colors"],
  ["can_change_color"],
  ["init_pair", 2, GREEN, RED],
  ["pair_content", 2],
  ["color_set", 2],
  ["init_color", GREEN, 5, 5, 5],
  ["color_content", GREEN],
];

/** These follow `start_color`, on any terminal. */
const STATEMENTS: Record<string, Call[]> = {
  "yellow is brown": [
    ["init_pair", 2, YELLOW, BLACK],
    ["attron", pair(2)],
    ["addstr", "plain "],
    ["attron", A.BOLD],
    ["addstr", "bold"],
  ],
  "blink on a yellow background": [
    ["init_pair", 2, RED, YELLOW],
    ["attron", pair(2) | A.BLINK],
    ["addstr", "A_BLINK"],
  ],
  "redefined pair repaints": [
    ["init_pair", 2, CYAN, RED],
    ["addch", chtype("x", pair(2))],
    ["refresh"],
    ["init_pair", 2, BLUE, WHITE],
  ],
  assume_default_colors: [
    ["assume_default_colors", CYAN, MAGENTA],
    ["pair_content", 0],
    ["clear"],
    ["addstr", "assumed"],
  ],
  reset_color_pairs: [
    ["init_pair", 2, RED, BLUE],
    ["reset_color_pairs"],
    ["pair_content", 2],
    ["init_pair", 2, GREEN, RED],
    ["addch", chtype("x", pair(2))],
  ],
  "pair precedence": [
    ...range(3, 1).map((n): Call => ["init_pair", n, n + 4, n]),
    // The character, the window and the background each have a pair, or none.
    ...range(8).flatMap((bits): Call[] => {
      const [own, window, background] = [1, 2, 3].map((n) => ((bits >> (n - 1)) & 1 ? pair(n) : 0));
      return [
        ["bkgdset", chtype("-", background)],
        ["attrset", window],
        ["addch", chtype("x", own)],
        ["addch", chtype(" ", own)],
        ["addstr", "s "],
      ];
    }),
  ],
  "erase ignores attrset": [
    ["init_pair", 1, BLACK, GREEN],
    ["init_pair", 2, BLACK, CYAN],
    ["attrset", pair(2)],
    ["erase"],
    ["addstr", "cyan"],
    ["bkgdset", chtype(" ", pair(1))],
    ["clrtoeol"],
  ],
  chgat: [
    ["init_pair", 2, WHITE, RED],
    ["addstr", "abcdefghij"],
    ["mvchgat", 0, 4, 2, A.BOLD, 2],
    ["getcurx", STDSCR],
    ["mvchgat", 2, 75, 9, A.REVERSE, 0],
    ["mvchgat", 3, 60, -1, 0, 2],
    ["mvchgat", 25, 1, 1, 0, 2],
  ],
  standout: [
    ["attron", A.BLINK],
    ["standout"],
    ["attr_get"],
    ["addstr", "on"],
    ["standend"],
    ["attr_get"],
    ["addstr", "off"],
  ],
  macros: [0, 2, 64, 255, 256, 511].flatMap((n): Call[] => [
    ["COLOR_PAIR", n],
    ["PAIR_NUMBER", chtype("x", pair(n & 0xff) | A.DIM)],
  ]),
  "every attribute": [
    ["init_pair", 1, YELLOW, RED],
    ...range(64).flatMap((bits) => {
      const attributes = VISIBLE_ATTRIBUTES.reduce((all, attribute, n) => ((bits >> n) & 1 ? all | attribute : all), 0);
      return [0, 1].map((row): Call => ["mvaddch", row, bits, chtype("x", attributes | pair(row))]);
    }),
    ...[A.ALTCHARSET, A.INVIS, A.PROTECT].map((attribute, n): Call => ["mvaddch", 3, n, chtype("x", attribute)]),
  ],
};

/** These try both sides of each of a terminal's limits. */
function limitStatements(term: string): Record<string, Call[]> {
  const { colors, pairs } = limitsOf(term);
  const colorEdges = [-1, 0, colors - 1, colors];
  const pairEdges = [-1, 0, 1, pairs - 1, pairs];
  const definitions = [
    ...pairEdges.map((number) => [number, GREEN, BLUE]),
    ...colorEdges.flatMap((color) => [
      [2, color, RED],
      [3, RED, color],
    ]),
  ];
  const mixes = [
    ...colorEdges.map((color) => [color, 250, 500, 750]),
    ...[-1, 0, 1000, 1001].flatMap((level) => [
      [RED, level, 1, 1],
      [YELLOW, 999, level, 333],
      [BLUE, 1, 1, level],
    ]),
  ];
  return {
    start_color: [
      ["COLORS"],
      ["COLOR_PAIRS"],
      ["pair_content", 0],
      ["pair_content", 9],
      ...range(colors + 2, -1).flatMap((color): Call[] => [
        ["color_content", color],
        ["extended_color_content", color],
      ]),
    ],
    "init_pair ranges": definitions.flatMap((args): Call[] => [
      ["init_pair", ...args],
      ["pair_content", args[0]],
      ["init_extended_pair", ...args],
      ["extended_pair_content", args[0]],
    ]),
    "init_color ranges": mixes.flatMap((args): Call[] => [
      ["init_color", ...args],
      ["color_content", args[0]],
      ["init_extended_color", ...args],
      ["extended_color_content", args[0]],
    ]),
    "color_set range": [
      ["init_pair", 1, CYAN, BLACK],
      ...pairEdges.flatMap((number): Call[] => [["color_set", number], ["attr_get"]]),
    ],
    "default colours": [
      ["init_pair", 1, RED, -1],
      ["use_default_colors"],
      ["COLOR_PAIRS"],
      ["pair_content", 0],
      ["init_pair", 1, RED, -1],
      ["init_pair", 2, -1, GREEN],
      ["pair_content", 2],
      ["init_pair", pairs, RED, GREEN],
      ...range(3).map((number): Call => ["addch", chtype("x", pair(number))]),
    ],
    "every pair": range(pairs - 1, 1).flatMap((number): Call[] => {
      const [row, column] = [Math.floor(number / colors), number % colors];
      const looks = [0, A.BOLD, A.BLINK, A.REVERSE];
      return [
        ["init_pair", number, column, row],
        ...looks.map((look, n): Call => ["mvaddch", row, column * looks.length + n, chtype("x", look | pair(number))]),
      ];
    }),
  };
}

/** Pair 258 and pair 2 agree in their low byte. */
const PAST_255: Call[] = [
  ["COLOR_PAIRS"],
  ["init_pair", 258, RED, CYAN],
  ["init_pair", 2, WHITE, BLUE],
  ["init_extended_pair", 65535, GREEN, MAGENTA],
  ["extended_pair_content", 65535],
  ["init_extended_pair", 65536, RED, RED],
  ["attr_set", 0, 258],
  ["attr_get"],
  ["addstr", "258"],
  ["attrset", pair(2)],
  ["addstr", "2"],
];

function script(name: string, term: string, calls: Call[]): Script {
  return { name: `${name} (${term})`, term, calls: [...calls, ["refresh"]] };
}

export function manualScripts(): Script[] {
  return [
    ...TERMS.flatMap((term) => [
      script("before start_color", term, BEFORE_START_COLOR),
      ...Object.entries({ ...STATEMENTS, ...limitStatements(term) }).map(([name, calls]) =>
        script(name, term, [["start_color"], ...calls]),
      ),
    ]),
    { ...script("pairs past 255", "linux-16color", [["start_color"], ...PAST_255]), pairs: 0x10000 },
  ];
}
