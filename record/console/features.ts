// A stream for each feature of console_codes(4). A character stands for one byte; `utf8` spells the others.
import { range } from "../job.js";

export const ESC = "\x1b";
export const CSI = `${ESC}[`;

export function utf8(text: string): string {
  return Buffer.from(text).toString("latin1");
}

function each<T>(values: readonly T[], make: (value: T) => string): string {
  return values.map(make).join("");
}

function characters(first: number, count: number): string {
  return utf8(String.fromCodePoint(...range(count, first)));
}

const LEVELS = [0, 0x55, 0x56, 0x80, 0xaa, 0xab, 0xff];
const RGB = LEVELS.flatMap((red) => LEVELS.flatMap((green) => LEVELS.map((blue) => `${red};${green};${blue}`)));
const NUMBERED_LINES = each(range(24, 1), (n) => `line ${n}\r\n`);
/** Without ESC, CSI and the shifts, which would change the set on show. */
const BYTES = String.fromCharCode(...range(256).filter((byte) => ![0x0e, 0x0f, 0x1b, 0x9b].includes(byte)));
const EFFECTS = [1, 2, 3, 4, 5, 7];
/** Both sides of each edge of the ranges of wide and zero-width characters. */
const WIDTH_EDGES = [
  ...[0x1100, 0x1160, 0x200b, 0x2010, 0x2329, 0x232b, 0x2e80, 0x303f, 0x3040, 0xa4d0, 0xac00, 0xd7a4, 0xf900, 0xfb00],
  ...[0xfe10, 0xfe1a, 0xfe30, 0xfe70, 0xfeff, 0xff00, 0xff61, 0xffe0, 0xffe7, 0x20000, 0x2fffe, 0x30000, 0x3fffe],
];

function foldings(colors: string[]): string {
  return each([38, 48], (layer) => each(colors, (color) => `${CSI};${layer};${color}m#`));
}

export const FEATURES: Record<string, string> = {
  "SGR attributes": each(range(110), (code) => `${CSI}10;0;36;41;${code}m${code} `),
  "every mix of effects": each(
    range(64),
    (bits) =>
      `${CSI};33;44${each(
        EFFECTS.filter((_, n) => (bits >> n) & 1),
        (code) => `;${code}`,
      )}m#${CSI}X${CSI}C`,
  ),
  "256 colours fold to 16": foldings(range(300).map((index) => `5;${index}`)),
  "RGB folds to 16": foldings(RGB.map((levels) => `2;${levels}`)),
  "set palette": `${ESC}]P3ffff00${CSI}33myellow${each(range(8, 8), (n) => `${ESC}]P${n.toString(16)}1${n % 10}aB7f`)}`,
  "reset palette": `${ESC}]P3ffff00${ESC}]R${CSI}33mbrown`,
  "wrap is deferred": `${"a".repeat(80)}\r\n${"b".repeat(80)}\tc${CSI}80Gd\be`,
  "wrap off": `${CSI}?7l${"wrap ".repeat(20)}`,
  "scroll region": `${NUMBERED_LINES}${CSI}4;9r${CSI}9H${CSI}42m\nbelow${CSI}4H${ESC}M${ESC}Mabove`,
  "one line survives an insert or delete": `${NUMBERED_LINES}${CSI}2;6r${CSI}3H${CSI}99L${CSI}r${CSI}20H${CSI}99M`,
  "erase takes the background": `${CSI}1;4;5;7;35;46m${CSI}2Jword${CSI};43m${CSI}K`,
  "UTF-8 to code page 437": characters(0xa0, 0x340) + characters(0x2000, 0x1b0) + characters(0xf000, 0x110),
  "arrows, mathematics and boxes": characters(0x2190, 0x240) + characters(0x2500, 0x180) + characters(0xf800, 8),
  "wide and zero-width characters": each(WIDTH_EDGES, (edge) => `${characters(edge - 1, 1)}|${characters(edge, 1)}|`),
  "malformed UTF-8":
    "\x80|\xc3|\xe2\x94\r\n\xc0\xaf|\xed\xa0\x80|\xef\xbf\xbf|\xf8\x88\x80\x80\x80|\xfe\xff|\xc2\x9b7m!",
  "line drawing outside UTF-8": `${ESC}%@${each([..."B0UK"], (set) => `${ESC}(${set}${BYTES}`)}`,
  "controls on show": each([..."B0UK"], (set) => `${ESC})${set}\x0e${BYTES}`),
  "alternate fonts": `${CSI}11m${BYTES}${CSI}12m${BYTES}\x0e${BYTES}${CSI}10m${utf8("é")}`,
  "tab stops": `a\tb${CSI}3g\r\n\tc${CSI}3;5H${ESC}H${CSI}20G${CSI}g\rd\te\tf\tg`,
  "reverse screen": `${CSI}4munder${CSI};1;33;44mbefore${CSI}?5h${CSI}?5hafter${CSI}7mboth${CSI}K`,
  "alignment test": `${CSI}5;32;45m${ESC}#8`,
  "setterm colours": `${CSI}1;9]${CSI}2;4]${CSI}4mu${CSI};2md${CSI};1;5;33;44m${CSI}8]${CSI}Jx${CSI}31;1my${ESC}cz`,
  "hidden cursor": `${CSI}?25l${CSI}12;34H`,
  ...Object.fromEntries(range(9).map((size) => [`cursor size ${size}`, `${CSI}?${size}c`])),
  "software cursor": `${CSI}?17;0;64cred${CSI}2D`,
  "status replies": `${CSI}5n${CSI}c${ESC}Z${CSI}7;9H${CSI}6n${CSI}5;20r${CSI}?6h${CSI}6n${CSI}>c${CSI}?6n`,
  "titles are swallowed": `a${ESC}]0;title\x07b${ESC}Pdevice\r\n${ESC}\\c${ESC}_app\x18d${ESC}]xe${CSI}[Af${CSI}38:5:1mg`,
};
