// Random streams, in which a character stands for one byte.
import type { Random } from "../random.js";
import { CSI, ESC, utf8 } from "./features.js";

/** Pieces of what a well-behaved program might send. */
function everydayPiece(random: Random): string {
  const rendition = (): number =>
    random.weighted([
      [3, () => random.pick([0, 0, 1, 2, 4, 5, 7, 22, 24, 25, 27, 39, 49])],
      [2, () => random.pick([30, 30, 40, 40, 90, 100]) + random.integer(0, 7)],
    ]);
  return random.weighted([
    [8, () => utf8(random.text(1, 60, "the Quick 486 ═║▒ñ"))],
    [5, () => `${CSI}${random.list(1, 3, rendition).join(";")}m`],
    [2, () => `${CSI}${random.integer(0, 28)};${random.integer(0, 84)}H`],
    [2, () => `${CSI}${random.percent(40) ? "" : random.integer(0, 30)}${random.pick("@ABCDEFGLMPXd")}`],
    [1, () => `${CSI}${random.integer(0, 2)}${random.pick("JKKK")}`],
    [2, () => random.pick(["\b", "\t", "\n", "\r", "\r\n"])],
    [1, () => ESC + random.pick("78DEHM")],
    [1, () => `${CSI}${random.integer(1, 12)};${random.integer(10, 25)}r`],
    [1, () => `${CSI}${random.pick(["4", "?6", "?7", "?25"])}${random.pick("hl")}`],
  ]);
}

function anyNumber(random: Random): number | "" {
  return random.weighted<number | "">([
    [3, () => ""],
    [10, () => random.integer(0, 12)],
    [5, () => random.integer(0, 110)],
    [2, () => random.integer(0, 600)],
    [1, () => random.pick([2 ** 16, 2 ** 31, 2 ** 32, 2 ** 40]) + random.integer(-30, 30)],
  ]);
}

function anyCharacter(random: Random): string {
  const [first, last] = random.pick([
    [0x80, 0x3ff],
    [0x2000, 0x26ff],
    [0x2008, 0x2010],
    [0xf000, 0xf1ff],
    [0x80, 0x3ffff],
  ]);
  return utf8(String.fromCodePoint(random.integer(first, last)));
}

/** Any part of the console's language, well formed or not. */
function wildPiece(random: Random): string {
  const numbers = (min: number, max: number): string => random.list(min, max, () => anyNumber(random)).join(";");
  const bytes = (min: number, max: number): string =>
    String.fromCharCode(...random.list(1, 6, () => random.integer(min, max)));
  const modes = (choices: number[]): string =>
    random.list(1, 2, () => random.pick(choices)).join(";") + random.pick("hl");
  return random.weighted([
    [30, () => everydayPiece(random)],
    [4, () => random.list(1, 12, () => anyCharacter(random)).join("")],
    [3, () => bytes(0, 0xff)],
    [2, () => bytes(0, 0x1f)],
    [2, () => bytes(0x7f, 0xff)],
    [1, () => random.pick("\xc0\xc2\xe0\xed\xef\xf0\xf4\xf8\xfc") + bytes(0x80, 0xbf)],
    [2, () => random.pick(["\x0e", "\x0f", "\x0f", "\x9b", "\xc2\x9b", "\n".repeat(30)])],
    [8, () => `${CSI}${numbers(1, 2)}${random.pick("@ABCDEFGHKLMPX`acdefgnrsu")}`],
    [2, () => `${CSI}${random.pick(["", "", "?", ">", "=", "<", "[", "!"])}${numbers(0, 3)}${bytes(0x20, 0x7e)}`],
    [4, () => `${CSI}${numbers(1, random.pick([3, 3, 18]))}m`],
    [3, () => `${CSI}${random.pick([38, 48])};${random.pick([2, 2, 5, 5, 3])};${numbers(0, 4)}m`],
    [1, () => `${CSI}${random.pick([38, 48])};2;${random.list(3, 3, () => random.integer(0, 255)).join(";")}m`],
    [1, () => `${CSI}${random.pick([10, 10, 11, 12])}m`],
    [2, () => `${CSI}${modes([3, 4, 20, 6])}`],
    [3, () => `${CSI}?${modes([1, 3, 4, 5, 6, 7, 25, 47, 1049])}`],
    [1, () => `${CSI}?${random.integer(0, 15)}c`],
    [2, () => `${CSI}${random.pick([1, 2, 8])};${anyNumber(random)}]`],
    [2, () => ESC + random.pick("()") + random.pick("B0UKA")],
    [2, () => ESC + random.pick(["%@", "%G", "%8", "%x", "#3", "Z", "=", ">", "\\", "7", "8", "]R", "]x"])],
    [1, () => (random.percent(20) ? random.pick([`${ESC}c`, `${ESC}#8`, `${CSI}3J`]) : ESC + bytes(0x20, 0x7e))],
    [1, () => `${ESC}]P${random.text(5, 8, "0123456789abcdefABCDEF")}`],
    [1, () => ESC + random.pick(["]2;", "P", "^", "_"]) + bytes(0, 0x7f) + random.pick(["\x07", `${ESC}\\`, "\x18"])],
  ]);
}

export function everydayStream(random: Random): string {
  return random.list(10, 120, () => everydayPiece(random)).join("");
}

export function wildStream(random: Random): string {
  const interrupted = (piece: string): string => {
    const at = random.integer(0, piece.length);
    return (
      piece.slice(0, at) +
      random.pick([wildPiece(random), random.pick("\0\x07\b\t\n\r\x0e\x0f\x1a\x7f")]) +
      piece.slice(at)
    );
  };
  const pieces = random.list(20, 250, () => (random.percent(5) ? interrupted(wildPiece(random)) : wildPiece(random)));
  // A software cursor comes last or not at all: after `ESC [ 3 J` the kernel puts a stale cell back under it.
  const softCursor = `${CSI}?${random.list(3, 3, () => random.integer(0, 0xff)).join(";")}c`;
  return pieces.join("") + (random.percent(30) ? softCursor : "");
}
