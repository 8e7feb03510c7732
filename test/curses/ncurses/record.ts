// Usage: npx tsx test/curses/ncurses/record.ts. Keeps some of ncurses' answers, for machines that lack it.
import { fileURLToPath } from "node:url";
import { writeJsonLines } from "../../../record/job.js";
import { askNcurses } from "./oracle.js";
import { randomScripts, THEME_NAMES } from "./scripts.js";

const path = fileURLToPath(new URL("../recordings/answers.jsonl.gz", import.meta.url));
writeJsonLines(path, askNcurses(THEME_NAMES.flatMap((theme) => randomScripts(theme, "kept", 12))));
