// Results, attributes, colours and line-drawing characters, with ncurses' values.

export const OK = 0;
export const ERR = -1;
export const TRUE = true;
export const FALSE = false;

export const A_NORMAL = 0;
export const A_CHARTEXT = 0x0000_00ff;
export const A_COLOR = 0x0000_ff00;
export const A_ATTRIBUTES = 0xffff_ff00;
export const A_STANDOUT = 0x0001_0000;
export const A_UNDERLINE = 0x0002_0000;
export const A_REVERSE = 0x0004_0000;
export const A_BLINK = 0x0008_0000;
export const A_DIM = 0x0010_0000;
export const A_BOLD = 0x0020_0000;
export const A_ALTCHARSET = 0x0040_0000;
export const A_INVIS = 0x0080_0000;
export const A_PROTECT = 0x0100_0000;
export const A_HORIZONTAL = 0x0200_0000;
export const A_LEFT = 0x0400_0000;
export const A_LOW = 0x0800_0000;
export const A_RIGHT = 0x1000_0000;
export const A_TOP = 0x2000_0000;
export const A_VERTICAL = 0x4000_0000;
export const A_ITALIC = 0x8000_0000;

export const WA_NORMAL = A_NORMAL;
export const WA_ATTRIBUTES = A_ATTRIBUTES;
export const WA_STANDOUT = A_STANDOUT;
export const WA_UNDERLINE = A_UNDERLINE;
export const WA_REVERSE = A_REVERSE;
export const WA_BLINK = A_BLINK;
export const WA_DIM = A_DIM;
export const WA_BOLD = A_BOLD;
export const WA_ALTCHARSET = A_ALTCHARSET;
export const WA_INVIS = A_INVIS;
export const WA_PROTECT = A_PROTECT;
export const WA_HORIZONTAL = A_HORIZONTAL;
export const WA_LEFT = A_LEFT;
export const WA_LOW = A_LOW;
export const WA_RIGHT = A_RIGHT;
export const WA_TOP = A_TOP;
export const WA_VERTICAL = A_VERTICAL;
export const WA_ITALIC = A_ITALIC;

export const COLOR_BLACK = 0;
export const COLOR_RED = 1;
export const COLOR_GREEN = 2;
export const COLOR_YELLOW = 3;
export const COLOR_BLUE = 4;
export const COLOR_MAGENTA = 5;
export const COLOR_CYAN = 6;
export const COLOR_WHITE = 7;

/** A character of the VT100's line-drawing set. */
function acs(name: string): number {
  return A_ALTCHARSET | name.charCodeAt(0);
}

export const ACS_ULCORNER = acs("l");
export const ACS_LLCORNER = acs("m");
export const ACS_URCORNER = acs("k");
export const ACS_LRCORNER = acs("j");
export const ACS_LTEE = acs("t");
export const ACS_RTEE = acs("u");
export const ACS_BTEE = acs("v");
export const ACS_TTEE = acs("w");
export const ACS_HLINE = acs("q");
export const ACS_VLINE = acs("x");
export const ACS_PLUS = acs("n");
export const ACS_S1 = acs("o");
export const ACS_S9 = acs("s");
export const ACS_DIAMOND = acs("`");
export const ACS_CKBOARD = acs("a");
export const ACS_DEGREE = acs("f");
export const ACS_PLMINUS = acs("g");
export const ACS_BULLET = acs("~");
export const ACS_LARROW = acs(",");
export const ACS_RARROW = acs("+");
export const ACS_DARROW = acs(".");
export const ACS_UARROW = acs("-");
export const ACS_BOARD = acs("h");
export const ACS_LANTERN = acs("i");
export const ACS_BLOCK = acs("0");
export const ACS_S3 = acs("p");
export const ACS_S7 = acs("r");
export const ACS_LEQUAL = acs("y");
export const ACS_GEQUAL = acs("z");
export const ACS_PI = acs("{");
export const ACS_NEQUAL = acs("|");
export const ACS_STERLING = acs("}");
