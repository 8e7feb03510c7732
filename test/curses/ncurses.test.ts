import { describe, expect, test } from "vitest";
import * as curses from "../../src/curses/index.js";
import { describeNeeding } from "../support/needs.js";
import { firstDifference } from "./ncurses/compare.js";
import { type Answered, askNcurses, type Call, NCURSES } from "./ncurses/oracle.js";
import { randomScripts, THEME_NAMES } from "./ncurses/scripts.js";
import { readRecordings } from "./rig.js";

async function expectSame(scripts: Answered[]) {
  expect(scripts.length).toBeGreaterThan(0);
  for (const script of scripts) expect(await firstDifference(script), script.name).toBeUndefined();
}

describe("ncurses' recorded answers", () => {
  const answers: Answered[] = readRecordings("answers.jsonl.gz");
  test.each(THEME_NAMES)("%s", (theme) => expectSame(answers.filter(({ name }) => name.startsWith(theme))));
});

// For a longer search: CURSES_SEED=anything CURSES_COUNT=500 npx vitest run test/curses/ncurses.test.ts
const { CURSES_SEED = "live", CURSES_COUNT = "15" } = process.env;

describeNeeding(NCURSES, "the installed ncurses", () => {
  test.each(THEME_NAMES)("%s", (theme) => expectSame(askNcurses(randomScripts(theme, CURSES_SEED, +CURSES_COUNT))));

  test("every letter of the alternate character set", () => {
    const letters = Array.from({ length: 95 }, (_, n): Call => ["addch", curses.A_ALTCHARSET + 0x20 + n]);
    return expectSame(askNcurses([{ name: "ACS", term: "linux", calls: [...letters, ["refresh"]] }]));
  });
});
