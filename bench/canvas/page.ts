// Runs in the page. Both devices are set up by the same BIOS calls and get the same writes.
import { V86 } from "v86";
import wasm from "v86/build/v86.wasm?url";
import { Monitor } from "vgacurses/display";
import { Bios, type Bus, Vga } from "vgacurses/vga";
import { countDrawing, display } from "../../test/display/page/instruments.js";
import { race } from "../measure.js";

const TEXT = 0xb8000;
const CELLS = 2000;

export interface Repaints {
  /** Milliseconds. */
  ours: number;
  theirs: number;
  /** Of our canvas. */
  size: string;
  callsWhileUnchanged: number;
}

/** Changes every cell. A row has one colour, as v86 pays for each change of colour and the card does not. */
function rewrite(bus: Bus, turn: number): void {
  for (let cell = 0; cell < CELLS; cell++) {
    bus.writeMemory(TEXT + cell * 2, 0x21 + ((cell + turn) % 94));
    bus.writeMemory(TEXT + cell * 2 + 1, 0x10 | ((Math.floor(cell / 80) % 14) + 2));
  }
}

/** A canvas only records its drawing until something reads it. */
function flush(canvas: HTMLCanvasElement): void {
  canvas.getContext("2d")?.getImageData(0, 0, 1, 1);
}

async function startV86(container: HTMLElement): Promise<{ bus: Bus; paint(): void }> {
  const emulator = new V86({ wasm_path: wasm, screen: { container, use_graphical_text: true }, disable_speaker: true });
  await new Promise((resolve) => emulator.add_listener("emulator-loaded", resolve));
  const { v86, screen_adapter } = emulator;
  // Its own animation frames would otherwise run within the monitor's.
  screen_adapter.destroy();
  return {
    bus: {
      readPort: (port) => v86.cpu.io.port_read8(port),
      writePort: (port, value) => v86.cpu.io.port_write8(port, value),
      readMemory: (address) => v86.cpu.mmap_read8(address),
      writeMemory: (address, value) => v86.cpu.mmap_write8(address, value),
    },
    paint: () => screen_adapter.update_graphical_text(),
  };
}

async function repaints(width: number): Promise<Repaints> {
  display.takeOver();
  const [ourBox, theirBox] = document.querySelectorAll<HTMLElement>("#ours, #theirs");
  const theirCanvas = theirBox.querySelector("canvas") as HTMLCanvasElement;
  const v86 = await startV86(theirBox);
  const vga = new Vga();
  for (const bus of [vga, v86.bus]) {
    new Bios(bus).setMode(3, { clear: false });
    new Bios(bus).showCursor(false);
  }
  const monitor = new Monitor(vga);
  ourBox.style.width = `${width}px`;
  ourBox.append(monitor.canvas);
  await monitor.ready;

  let turn = 0;
  const times = await race(
    {
      ours() {
        rewrite(vga, turn++);
        display.run(1, 70);
        flush(monitor.canvas);
      },
      theirs() {
        rewrite(v86.bus, turn++);
        v86.paint();
        flush(theirCanvas);
      },
    },
    { rounds: 11, calls: 3 },
  );

  // The race is fair only if both drew the same dots. Their DACs differ by up to 3 in 255.
  for (const bus of [vga, v86.bus]) rewrite(bus, 0);
  v86.paint();
  display.run(2);
  const { pixels } = vga.nextFrame();
  const theirPixels = theirCanvas.getContext("2d")?.getImageData(0, 0, 720, 400).data ?? [];
  if (pixels.some((level, at) => Math.abs(level - theirPixels[at]) > 3)) throw new Error("The two pictures differ.");

  const callsWhileUnchanged = countDrawing(() => display.run(600));
  return { ...times, size: `${monitor.canvas.width}x${monitor.canvas.height}`, callsWhileUnchanged };
}

Object.assign(window, { repaints });
