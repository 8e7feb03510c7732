// The beam keeps to the host's clock, as v86's timers do. But that clock is coarse in browsers, and runs on while the
// host is busy elsewhere, so a guest that watched it directly would miss a retrace of 64 microseconds. A guest that
// polls therefore lets the beam fall behind, and each poll makes up one short step.
import type { Vga } from "../vga/index.js";

/** All in nanoseconds. A step is half of horizontal blanking, so a loop that counts lines sees every one. */
const POLL_STEP = 3_000;
const LONGEST_LAG = 50e6;
/** A longer gap was a stopped emulator or a hidden tab, and is not made up for. */
const LONGEST_GAP = 250e6;

export class BeamClock {
  readonly #vga: Vga;
  #lastReading = performance.now();
  #owed = 0;
  #polled = false;

  constructor(vga: Vga) {
    this.#vga = vga;
  }

  /** For each read of the status port. */
  poll(): void {
    this.#polled = true;
    if (this.#owed < POLL_STEP) this.#readHostClock();
    this.#pay(Math.min(this.#owed, POLL_STEP));
  }

  /** For the gaps between the guest's time slices. */
  catchUp(): void {
    this.#readHostClock();
    this.#pay(this.#polled ? Math.max(0, this.#owed - LONGEST_LAG) : this.#owed);
    this.#polled = false;
  }

  #readHostClock(): void {
    const now = performance.now();
    const gap = (now - this.#lastReading) * 1e6;
    this.#lastReading = now;
    if (gap <= LONGEST_GAP) this.#owed += gap;
  }

  #pay(nanoseconds: number): void {
    this.#owed -= nanoseconds;
    this.#vga.advance(nanoseconds);
  }
}
