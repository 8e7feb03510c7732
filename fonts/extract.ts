// Usage: npm run fonts. Copies the three fonts out of Debian's seabios package into this folder,
// and into the module that the BIOS imports.
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const ROM = "/usr/share/seabios/vgabios-stdvga.bin";
/** Every font starts with a blank glyph and then the smiling face, which differs with the height. */
const SMILEYS = { 8: "7e81a581bd99817e", 14: "00007e81a58181bd99817e000000", 16: "00007e81a58181bd9981817e00000000" };

if (!existsSync(ROM)) {
  console.error(`${ROM} is missing: sudo apt-get install seabios`);
  process.exit(1);
}
const rom = readFileSync(ROM);
const fonts = Object.entries(SMILEYS).map(([height, hex]) => {
  const smiley = Buffer.from(hex, "hex");
  const at = rom.indexOf(Buffer.concat([Buffer.alloc(smiley.length), smiley]));
  if (at < 0) throw new Error(`${ROM} has no 8x${height} font.`);
  return { height, glyphs: rom.subarray(at, at + 256 * smiley.length) };
});

for (const { height, glyphs } of fonts) writeFileSync(new URL(`cp437-8x${height}.bin`, import.meta.url), glyphs);
writeFileSync(
  new URL("../src/vga/bios/font-data.ts", import.meta.url),
  `// Written by fonts/extract.ts. The fonts are in the public domain: see fonts/LICENSE.

/** 256 glyphs, by glyph height. In hex, which compresses better than base64. */
export const ROM_FONTS: Record<8 | 14 | 16, string> = {
${fonts.map(({ height, glyphs }) => `  ${height}: "${glyphs.toString("hex")}",`).join("\n")}
};
`,
);
