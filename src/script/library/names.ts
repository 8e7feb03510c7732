// Every name that a script starts with.
import * as curses from "../../curses/index.js";
import type { Meaning } from "../language/scope.js";
import { BOOL, INT, integer, type Type, UNSIGNED, VOID, WINDOW } from "../language/types.js";
import { CURSES_ROUTINES } from "./curses-routines.js";
import { prototype, type Routine, type Run } from "./routine.js";
import { RAND_MAX, SYSTEM_ROUTINES } from "./system-routines.js";

const TYPES: Record<string, Type> = {
  ...{ void: VOID, WINDOW, bool: BOOL, chtype: UNSIGNED, attr_t: UNSIGNED, size_t: UNSIGNED, wint_t: UNSIGNED },
  ...{ NCURSES_COLOR_T: integer(16), NCURSES_PAIRS_T: integer(16) },
  ...{ int8_t: integer(8), int16_t: integer(16), int32_t: INT },
  ...{ uint8_t: integer(8, true), uint16_t: integer(16, true), uint32_t: UNSIGNED },
};

const LIBC_CONSTANTS = {
  ...{ NULL: 0, true: 1, false: 0, EXIT_SUCCESS: 0, EXIT_FAILURE: 1 },
  ...{ RAND_MAX, LC_CTYPE: 0, LC_ALL: 6, stdout: 1, stderr: 2 },
};

const VARIABLES: Record<string, Run> = {
  "window stdscr()": ({ windows, screen }) => windows.handleOf(screen.stdscr),
  "window curscr()": ({ windows, screen }) => windows.handleOf(screen.curscr),
  "int LINES()": ({ screen }) => screen.rows,
  "int COLS()": ({ screen }) => screen.columns,
  "int COLORS()": ({ screen }) => screen.colors.count,
  "int COLOR_PAIRS()": ({ screen }) => screen.colors.pairCount,
  "int TABSIZE()": ({ screen }) => screen.tabSize,
};

/** The constants that are chtypes. */
const UNSIGNED_NAME = /^(W?A|ACS)_/;

function* names(): Generator<[string, Meaning]> {
  for (const [name, type] of Object.entries(TYPES)) yield [name, { kind: "type", type }];
  for (const [name, value] of Object.entries({ ...curses, ...LIBC_CONSTANTS })) {
    if (typeof value !== "number" && typeof value !== "boolean") continue;
    yield [name, { kind: "constant", type: UNSIGNED_NAME.test(name) ? UNSIGNED : INT, value: Number(value) }];
  }
  for (const callee of [...CURSES_ROUTINES, ...SYSTEM_ROUTINES]) yield [callee.name, { kind: "function", callee }];
  // These come last, to replace what curses exports for whichever screen is current.
  for (const [text, run] of Object.entries(VARIABLES)) {
    const callee: Routine = { ...prototype(text), recorded: false, run };
    yield [callee.name, { kind: "live", callee }];
  }
}

export const LIBRARY: ReadonlyMap<string, Meaning> = new Map(names());
