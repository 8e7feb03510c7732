// Random calls on a few overlapping windows.
import { range } from "../job.js";
import { Random } from "../random.js";
import { A, type Call, chtype, limitsOf, pair, type Script, VISIBLE_ATTRIBUTES } from "./script.js";

interface Window {
  win: string;
  rows: number;
  columns: number;
}

const PAIRS = 6;

function makeWindows(random: Random): { windows: Window[]; calls: Call[] } {
  const windows: Window[] = [{ win: "stdscr", rows: 25, columns: 80 }];
  const calls = random.list(0, 3, (n): Call => {
    const derived = n > 0 && random.percent(40);
    const [rows, columns] = derived ? [2, 5] : [random.integer(4, 10), random.integer(8, 32)];
    windows.push({ win: `w${n + 1}`, rows, columns });
    if (derived) return ["derwin", { win: "w1" }, rows, columns, random.integer(0, 2), random.integer(0, 3)];
    return ["newwin", rows, columns, random.integer(0, 14), random.integer(0, 47)];
  });
  return { windows, calls };
}

function windowCall(random: Random, { win, rows, columns }: Window): Call {
  const window = { win };
  const attributes = VISIBLE_ATTRIBUTES.reduce((all, attribute) => (random.percent(15) ? all | attribute : all), 0);
  const number = random.percent(30) ? 0 : random.integer(1, PAIRS);
  const style = attributes | pair(number);
  const plain = random.pick([
    chtype(" "),
    random.integer(0x21, 0x7e),
    chtype(random.pick("jklmnqtuvwx"), A.ALTCHARSET),
  ]);
  const character = random.percent(50) ? plain | style : plain;
  const text = random.text(1, 30, `VGA text  mode 3.${random.percent(30) ? "\b\t\n\r\x02" : ""}`);
  const background = chtype(random.pick("  :"), style);
  const count = random.integer(1, 20);
  // Now and then one step outside the window.
  const place = [random.integer(0, rows), random.integer(0, columns)];
  const [name, ...args] = random.pick<Call>([
    ["waddstr", text],
    ["mvwaddstr", ...place, text],
    ["waddnstr", text, count],
    ["waddch", character],
    ["mvwaddch", ...place, character],
    ["winsch", character],
    ["wmove", ...place],
    ["winch"],
    ["wrefresh"],
    ["wattron", style],
    ["wattroff", style],
    ["wattrset", style],
    ["wcolor_set", number],
    ["wattr_on", attributes],
    ["wattr_off", attributes],
    ["wattr_set", attributes, number],
    ["wattr_get"],
    [random.pick(["wstandout", "wstandend"])],
    ["wchgat", count - 2, attributes, number],
    ["mvwchgat", ...place, count * 2 - 3, attributes, number],
    ["wbkgd", background],
    ["wbkgdset", background],
    ["getbkgd"],
    [random.pick(["werase", "wclrtobot", "wclrtoeol"])],
    [random.pick(["wdelch", "wdeleteln", "winsertln"])],
    ["box", 0, 0],
    [random.pick(["whline", "wvline"]), random.pick([0, character]), count],
    ["scrollok", true],
    ["wscrl", random.integer(-3, 3)],
  ]);
  return [name, window, ...args];
}

export function randomScript(name: string): Script {
  const random = new Random(`curses ${name}`);
  const term = random.pick(["linux-basic", "linux-basic", "linux", "linux-16color"]);
  const color = (): number => random.integer(0, limitsOf(term).colors - 1);
  const definePair = (number: number): Call => {
    const [foreground, background] = [color(), color()];
    // ncurses takes black on black for a pair never set, and leaves its cells stale when it is redefined.
    return foreground + background > 0 ? ["init_pair", number, foreground, background] : definePair(number);
  };
  const { windows, calls: creation } = makeWindows(random);
  const edits = random.list(10, 50, () =>
    random.weighted<Call>([
      [30, () => windowCall(random, random.pick(windows))],
      [1, () => definePair(random.integer(1, PAIRS))],
      [1, () => ["init_color", random.integer(0, 7), ...random.list(3, 3, () => random.integer(0, 1000))]],
    ]),
  );
  const showAll = windows.flatMap(({ win }): Call[] => [
    ["touchwin", { win }],
    ["wnoutrefresh", { win }],
  ]);
  return {
    name,
    term,
    calls: [["start_color"], ...range(PAIRS, 1).map(definePair), ...creation, ...edits, ...showAll, ["doupdate"]],
  };
}
