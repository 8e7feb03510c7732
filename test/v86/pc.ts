import { V86 } from "v86";
import { expect, onTestFinished } from "vitest";
import type { Cpu } from "../../src/v86/machine.js";
import type { Vga } from "../../src/vga/index.js";

export const ROMS = ["/usr/share/seabios/bios.bin", "/usr/share/seabios/vgabios-stdvga.bin"];
export const SEABIOS = { seabios: ROMS[1] };
export const MESSAGE = " Attribute E1h: blue on bright yellow";

/** A PC that boots the example's boot sector, and lasts until the test ends. */
export function startPc(options = {}) {
  const emulator = new V86({
    wasm_path: "node_modules/v86/build/v86.wasm",
    bios: { url: ROMS[0] },
    vga_bios: { url: ROMS[1] },
    fda: { url: "examples/v86/boot.bin" },
    autostart: true,
    ...options,
  });
  const loaded = new Promise((resolve) => emulator.add_listener("emulator-loaded", resolve));
  onTestFinished(() => loaded.then(() => emulator.destroy()));
  return Object.assign(emulator, { loaded });
}

export function cpuOf(emulator): Cpu & Record<string, CallableFunction> {
  return emulator.v86.cpu;
}

export function eventually(look: () => unknown) {
  return expect.poll(look, { timeout: 120_000, interval: 10 });
}

/** Waits for the boot sector's last act, which turns blink off. */
export async function booted(vga: Vga) {
  await eventually(() => vga.inspect.text().startsWith(MESSAGE) && !vga.inspect.layout().blink).toBe(true);
}

/** The top row of v86's own screen. */
export function ownTopRow(emulator): string {
  const row = cpuOf(emulator).devices.vga.vga_memory.subarray(0, 160);
  return String.fromCharCode(...row.filter((_, at) => at % 2 === 0)).trimEnd();
}
