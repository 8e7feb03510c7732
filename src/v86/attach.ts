// Not wired: the vertical interrupt, which most ISA cards leave unconnected too.
import type { Vga } from "../vga/index.js";
import { adopt } from "./adopt.js";
import { BeamClock } from "./clock.js";
import type { Cpu, Device } from "./machine.js";
import { tapMemory, tapPorts } from "./taps.js";

/** An instance of `V86`, from the package `v86`. */
export interface V86Emulator {
  add_listener(event: "emulator-loaded", listener: () => void): void;
  remove_listener(event: "emulator-loaded", listener: () => void): void;
}

/** A halted guest would let v86 sleep through several frames. */
const LONGEST_SLEEP_MILLISECONDS = 10;

const attached = new WeakSet<V86Emulator>();

/**
 * Plugs the card into v86, beside v86's own device, and returns the function that takes it out again.
 * It may be called at any time: it waits for an emulator that is still loading, and takes over a running guest's screen.
 */
export function attach(emulator: V86Emulator, vga: Vga): () => void {
  if (typeof emulator?.add_listener !== "function") throw new TypeError("The emulator must be a V86.");
  if (typeof vga?.advance !== "function") throw new TypeError("The card must be a Vga.");
  if (attached.has(emulator)) throw new Error("This emulator has a card already: detach that one first.");

  let unplug: (() => void) | undefined;
  function plugIfLoaded(): void {
    const cpu = (emulator as { v86?: { cpu?: Cpu } }).v86?.cpu;
    if (cpu?.io) unplug ??= plug(cpu, vga);
  }
  plugIfLoaded();
  emulator.add_listener("emulator-loaded", plugIfLoaded);
  attached.add(emulator);

  let detached = false;
  return () => {
    if (detached) return;
    detached = true;
    emulator.remove_listener("emulator-loaded", plugIfLoaded);
    attached.delete(emulator);
    unplug?.();
  };
}

function plug(cpu: Cpu, vga: Vga): () => void {
  if (!(cpu.io.ports && cpu.devices?.vga?.vga_memory && cpu.memory_map_read8 && cpu.main_loop)) {
    throw new Error("This version of v86 is built differently from 0.5.462, which the adapter is made for.");
  }
  const device = cpu.devices.vga;
  const { main_loop } = cpu;
  const { set_state } = device;
  const clock = new BeamClock(vga);

  function tap(): () => void {
    adopt(cpu, vga);
    const undos = [tapPorts(cpu, vga, () => clock.poll()), tapMemory(cpu, vga)];
    return () => {
      for (const undo of undos) undo();
    };
  }
  let untap = tap();

  const runSlice = (): number => main_loop.call(cpu);
  cpu.main_loop = (): number => {
    clock.catchUp();
    return Math.min(withOneRedraw(device, runSlice), LONGEST_SLEEP_MILLISECONDS);
  };
  // restore_state goes past the bus.
  device.set_state = (state: unknown): void => {
    set_state.call(device, state);
    untap();
    untap = tap();
  };
  return () => {
    untap();
    cpu.main_loop = main_loop;
    device.set_state = set_state;
  };
}

/** v86 redraws its whole screen for each write to the DAC, which would hold raster bars to a third of their speed. */
function withOneRedraw(device: Device, runSlice: () => number): number {
  const { complete_redraw } = device;
  let wanted = false;
  device.complete_redraw = (): void => {
    wanted = true;
  };
  try {
    return runSlice();
  } finally {
    device.complete_redraw = complete_redraw;
    if (wanted) device.complete_redraw();
  }
}
