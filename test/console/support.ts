import { LinuxConsole, type LinuxConsoleOptions } from "../../src/console/index.js";
import { Bios, type ModeOptions, type TextMode, Vga } from "../../src/vga/index.js";

export function openConsole(options: LinuxConsoleOptions = {}, mode: TextMode = 3, modeOptions: ModeOptions = {}) {
  const vga = new Vga();
  const bios = new Bios(vga);
  bios.setMode(mode, modeOptions);
  return { vga, bios, tty: new LinuxConsole(vga, options) };
}

/** What the card holds, in the terms of a recording. */
export function screenOf(vga: Vga) {
  const { columns, rows } = vga.inspect.layout();
  const { crtc, attribute, dac } = vga.inspect.registers();
  const { address } = vga.inspect.cell(0, 0);
  const cells = Buffer.alloc(columns * rows * 2).map((_, at) => vga.readMemory(address + at));
  const location = (crtc.cursorLocationHigh << 8) | crtc.cursorLocationLow;
  return {
    cells: Buffer.from(cells).toString("hex"),
    cursor: {
      x: location % columns,
      y: Math.floor(location / columns),
      visible: !(crtc.cursorStart & 0x20),
      start: crtc.cursorStart,
      end: crtc.cursorEnd,
    },
    dac: attribute.palette.flatMap((index) => dac.entries[index]),
  };
}

export function lines(vga: Vga) {
  return vga.inspect.text().trimEnd().split("\n");
}
