// Runs in the page: what the tests call there, as `kit`.
import { Monitor, type MonitorOptions } from "../../../src/display/index.js";
import { Bios, Vga } from "../../../src/vga/index.js";
import { colorAt, countDrawing, display } from "./instruments.js";

/** Full blocks in the top row: brown, yellow, and blinking white on blue. The cursor is off. */
function sampleCard(): Vga {
  const vga = new Vga();
  const bios = new Bios(vga);
  bios.setMode(3);
  bios.showCursor(false);
  for (const attribute of [0x06, 0x0e, 0x9f]) bios.teletype("█", attribute);
  return vga;
}

async function show(options: MonitorOptions = {}, vga = sampleCard()) {
  const monitor = new Monitor(vga, options);
  const box = document.body.appendChild(document.createElement("div"));
  box.style.width = "640px";
  box.append(monitor.canvas);
  await monitor.ready;
  return { monitor, vga, box, canvas: monitor.canvas, bios: new Bios(vga) };
}

/** The colour in the middle of a cell of an 80x25 screen. */
function cell(canvas: HTMLCanvasElement, column: number, row = 0): string {
  return colorAt(canvas, (column + 0.5) / 80, (row + 0.5) / 25);
}

/** Refreshes the display, and lets the browser work, until the condition holds. */
async function until(condition: () => unknown): Promise<void> {
  while (!condition()) {
    await new Promise((resolve) => setTimeout(resolve));
    display.run();
  }
}

const contexts: WebGL2RenderingContext[] = [];
HTMLCanvasElement.prototype.getContext = new Proxy(HTMLCanvasElement.prototype.getContext, {
  apply(getContext, canvas, values) {
    const context = Reflect.apply(getContext, canvas, values);
    if (context instanceof WebGL2RenderingContext) contexts.push(context);
    return context;
  },
});

const kit = { Bios, Monitor, Vga, cell, colorAt, contexts, countDrawing, display, sampleCard, show, until };
Object.assign(window, { kit });

export type Kit = typeof kit;
