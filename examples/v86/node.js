// Boots a PC on each card, and says what attribute E1h looks like there.
// Usage: node examples/v86/node.js [FOLDER], where FOLDER holds SeaBIOS (Debian: apt-get install seabios).
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { V86 } from "v86";
import { attach } from "vgacurses/v86";
import { Vga } from "vgacurses/vga";

const roms = ["bios.bin", "vgabios-stdvga.bin"].map((name) => join(process.argv[2] ?? "/usr/share/seabios", name));
const missing = roms.find((path) => !existsSync(path));
if (missing) {
  console.error(`${missing} is missing. Install Debian's seabios, or name the folder that holds it.`);
  process.exit(1);
}

const hex = (rgb) => Buffer.from(rgb).toString("hex").toUpperCase();

for (const card of ["ibm", "paradise"]) {
  const emulator = new V86({
    wasm_path: fileURLToPath(import.meta.resolve("v86/build/v86.wasm")),
    bios: { url: roms[0] },
    vga_bios: { url: roms[1] },
    fda: { url: fileURLToPath(new URL("boot.bin", import.meta.url)) },
    autostart: true,
  });
  const vga = new Vga({ card });
  const detach = attach(emulator, vga);

  // The boot sector's last act is to turn blink off.
  await new Promise((resolve) => {
    vga.on("frame", () => {
      if (vga.inspect.text().includes("E1h") && !vga.inspect.layout().blink) resolve();
    });
  });
  const { foreground, background, blinks } = vga.inspect.cell(0, 1);
  console.log(`${card}: ${hex(foreground.rgb)} on ${hex(background.rgb)}, ${blinks ? "blinking" : "steady"}`);

  detach();
  await emulator.destroy();
}
