// The four planes, and how host addresses reach them.
// Not emulated: wait states, and Miscellaneous Output's odd/even page bit.
import { type GraphicsController, PLANE_BYTES } from "./graphics-controller.js";
import { GR, GRAPHICS_MISC, MEMORY_MODE, memoryWindow, PLANE, SR } from "./registers.js";
import type { Sequencer } from "./sequencer.js";
import type { BeforeChange, StateTransfer } from "./state.js";

const PLANE_SIZE = 0x10000;
const EVEN_PLANES = 0b0101;
/** What a read gives when nothing drives the bus. */
export const OPEN_BUS = 0xff;

export class Memory {
  /** One byte of each plane in a word, plane 0 lowest. */
  readonly words = new Int32Array(PLANE_SIZE);
  readonly #sequencer: Sequencer;
  readonly #graphics: GraphicsController;
  readonly #beforeChange: BeforeChange;

  constructor(sequencer: Sequencer, graphics: GraphicsController, beforeChange: BeforeChange) {
    this.#sequencer = sequencer;
    this.#graphics = graphics;
    this.#beforeChange = beforeChange;
  }

  read(address: number): number {
    const offset = this.#offset(address);
    if (offset < 0) return OPEN_BUS;
    const mode = this.#sequencer.get(SR.memoryMode);
    let plane = this.#graphics.get(GR.readMapSelect);
    if (mode & MEMORY_MODE.chain4) plane = address & 3;
    else if (!(mode & MEMORY_MODE.sequential)) plane = (plane & 2) | (address & 1);
    return this.#graphics.toHost(this.words[offset], plane);
  }

  write(address: number, value: number): void {
    const offset = this.#offset(address);
    if (offset < 0) return;
    const mode = this.#sequencer.get(SR.memoryMode);
    let planes = this.#sequencer.get(SR.mapMask);
    if (mode & MEMORY_MODE.chain4) planes &= 1 << (address & 3);
    else if (!(mode & MEMORY_MODE.sequential)) planes &= EVEN_PLANES << (address & 1);
    const flipped = (this.words[offset] ^ this.#graphics.fromHost(value)) & PLANE_BYTES[planes];
    if (flipped === 0) return;
    this.#beforeChange(flipped & PLANE_BYTES[PLANE.fonts] ? "style" : "cells");
    this.words[offset] ^= flipped;
  }

  /** The offset in the planes, or -1 outside the window. */
  #offset(address: number): number {
    const miscellaneous = this.#graphics.get(GR.miscellaneous);
    const { base, size } = memoryWindow(miscellaneous);
    const offset = address - base;
    if (!(offset >= 0 && offset < size)) return -1;
    if (this.#sequencer.has(SR.memoryMode, MEMORY_MODE.chain4)) return offset & 0xfffc;
    // Chaining puts address bit 16 in the place of bit 0, so only the 128 KiB window reaches odd offsets.
    if (miscellaneous & GRAPHICS_MISC.chainOddEven) return (offset & 0xfffe) | (offset >> 16);
    return offset & 0xffff;
  }

  transfer(state: StateTransfer): void {
    const bytes = new Uint8Array(PLANE_SIZE);
    for (let shift = 0; shift < 32; shift += 8) {
      for (let at = 0; at < PLANE_SIZE; at++) bytes[at] = this.words[at] >> shift;
      state.bytes(bytes);
      for (let at = 0; at < PLANE_SIZE; at++)
        this.words[at] = (this.words[at] & ~(0xff << shift)) | (bytes[at] << shift);
    }
  }
}
