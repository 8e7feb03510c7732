// INT 10h calls for QEMU to draw. It never blinks and repeats the ninth dot of B0h to BFh, so these avoid both.
import { range } from "../job.js";
import type { Random } from "../random.js";
import { type BiosCall, ROMS } from "./qemu.js";

const MODE_3: BiosCall = [0x0003];
const MODE_13H: BiosCall = [0x0013];
const FONT_8X8: BiosCall = [0x1112];
const BLINK_OFF: BiosCall = [0x1003];
const HIDE_CURSOR: BiosCall = [0x0100, 0, 0x2000];
const GLYPHS = range(256).filter((code) => code >> 4 !== 0xb);

function position(row: number, column: number): number {
  return (row << 8) | column;
}

/** Every safe glyph in turn, in random attributes. */
function fill(random: Random): BiosCall[] {
  const cells = range(1900).flatMap((cell): BiosCall[] => [
    [0x0200, 0, 0, position(Math.floor(cell / 80), cell % 80)],
    [0x0900 | GLYPHS[cell % GLYPHS.length], random.integer(0, 0xff), 1],
  ]);
  return [BLINK_OFF, HIDE_CURSOR, ...cells];
}

function scroll(random: Random, service: number): BiosCall {
  const topLeft = position(random.integer(0, 8), random.integer(0, 30));
  const bottomRight = position(random.integer(14, 24), random.integer(40, 79));
  return [service | random.integer(1, 5), random.integer(0, 0xff) << 8, topLeft, bottomRight];
}

export function biosPrograms(random: Random): [name: string, rom: string, calls: BiosCall[]][] {
  const text = fill(random);
  const yellowDac: BiosCall = [0x1010, 0x14, 0x3f00, 0x3f00];
  const paletteRegister: BiosCall = [0x1000, (random.integer(0, 0x3f) << 8) | 1];
  return [
    ...Object.entries(ROMS).flatMap(
      ([name, rom]): ReturnType<typeof biosPrograms> => [
        [`${name}-80x25`, rom, [MODE_3, ...text]],
        [`${name}-80x50`, rom, [MODE_3, FONT_8X8, ...text]],
      ],
    ),
    ["seavgabios-scroll", ROMS.seavgabios, [MODE_3, ...text, scroll(random, 0x0600), scroll(random, 0x0700)]],
    ["seavgabios-yellow-dac", ROMS.seavgabios, [MODE_3, ...text, yellowDac, paletteRegister]],
    ["seavgabios-after-mode-13h", ROMS.seavgabios, [MODE_13H, MODE_3, ...text]],
  ];
}
