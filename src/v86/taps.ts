// Taps on v86's bus. Both devices get every access, as reads too have effects; the guest gets the card's answers.
// Each function returns the one that undoes it.
import type { Bus } from "../vga/index.js";
import { MONO_PORT_OFFSET, memoryWindow, PORT } from "../vga/registers.js";
import type { Cpu, PortHandlers } from "./machine.js";

const MOVABLE_PORTS = [PORT.crtcIndex, PORT.crtcData, PORT.inputStatus1];
const PORTS = new Set([...Object.values(PORT), ...MOVABLE_PORTS.map((port) => port - MONO_PORT_OFFSET)]);
const STATUS_PORTS = [PORT.inputStatus1, PORT.inputStatus1 - MONO_PORT_OFFSET];
/** A0000h to BFFFFh, which is one of v86's blocks. */
const WINDOW = memoryWindow(0);
const BLOCK = WINDOW.base / WINDOW.size;

export function tapPorts({ io, devices }: Cpu, card: Bus, onPoll: () => void): () => void {
  const originals = [...PORTS].map((port): [number, PortHandlers] => [port, io.ports[port]]);
  for (const [port, original] of originals) {
    const isStatus = STATUS_PORTS.includes(port);
    io.ports[port] = {
      read8(): number {
        if (isStatus) onPoll();
        const theirs = original.read8.call(original.device, port);
        const ours = card.readPort(port);
        // VESA modes may widen v86's DAC to 8 bits.
        return port === PORT.dacData && devices.vga.svga_enabled ? theirs : ours;
      },
      write8(value: number): void {
        original.write8.call(original.device, value);
        card.writePort(port, value);
      },
      // As on the ISA bus, a wide access is a byte to each port in turn.
      read16: () => io.port_read8(port) | (io.port_read8(port + 1) << 8),
      read32: () => io.ports[port].read16(port) | (io.port_read8(port + 2) << 16) | (io.port_read8(port + 3) << 24),
      write16(value: number): void {
        for (let n = 0; n < 2; n++) io.port_write8(port + n, (value >> (8 * n)) & 0xff);
      },
      write32(value: number): void {
        for (let n = 0; n < 4; n++) io.port_write8(port + n, (value >> (8 * n)) & 0xff);
      },
    };
  }
  return () => {
    for (const [port, original] of originals) io.ports[port] = original;
  };
}

export function tapMemory(cpu: Cpu, card: Bus): () => void {
  const device = cpu.devices.vga;
  const read8 = cpu.memory_map_read8[BLOCK];
  const write8 = cpu.memory_map_write8[BLOCK];
  const read32 = cpu.memory_map_read32[BLOCK];
  const write32 = cpu.memory_map_write32[BLOCK];
  // In a VESA mode the window is a bank of v86's larger memory, which the card does not have.
  cpu.io.mmap_register(
    WINDOW.base,
    WINDOW.size,
    (address) => {
      const theirs = read8(address);
      return device.svga_enabled ? theirs : card.readMemory(address);
    },
    (address, value) => {
      write8(address, value);
      if (!device.svga_enabled) card.writeMemory(address, value);
    },
  );
  return () => cpu.io.mmap_register(WINDOW.base, WINDOW.size, read8, write8, read32, write32);
}
