import { hex } from "../format.js";
import { type Demo, poke } from "./demo.js";

const COLUMNS = 80;
const COLORS = 16;
const SWATCH_COLUMNS = 4;
const TOP = 5;
const LEFT = 9;
const LABEL = 0x07;

/** The first digit of an attribute's swatch. */
export function placeOf(attribute: number): { row: number; column: number } {
  return { row: TOP + (attribute >> 4), column: LEFT + (attribute & 0x0f) * SWATCH_COLUMNS + 1 };
}

/** Every attribute byte, written in itself. */
export const chart: Demo = (vga, bios) => {
  bios.showCursor(false);
  for (let attribute = 0; attribute < COLORS * COLORS; attribute++) {
    const { row, column } = placeOf(attribute);
    poke(vga, row * COLUMNS + column - 1, ` ${hex(attribute)} `, attribute);
  }
  for (let color = 0; color < COLORS; color++) {
    poke(vga, (TOP - 2) * COLUMNS + placeOf(color).column, `x${hex(color, 1)}`, LABEL);
    poke(vga, (TOP + color) * COLUMNS + LEFT - 4, `${hex(color, 1)}x`, LABEL);
  }
  return undefined;
};
