// A script's whole memory: its constants and globals, then its stack. It never grows.
import { Fault } from "../error.js";
import { LIMITS } from "../limits.js";
import { FIRST_ADDRESS } from "./scope.js";

export class Memory {
  readonly #cells: Int32Array;
  /** Set for the cell after each array, which catches what runs off the end. */
  readonly #guards: Uint8Array;
  #top: number;

  constructor(data: readonly number[]) {
    this.#cells = new Int32Array(data.length + LIMITS.memoryCells);
    this.#guards = new Uint8Array(this.#cells.length);
    this.#cells.set(data);
    this.#top = data.length;
  }

  load(address: number): number {
    return this.#cells[this.#checked(address)];
  }

  store(address: number, value: number): void {
    this.#cells[this.#checked(address)] = value;
  }

  clear(address: number, cells: number, guarded: boolean): void {
    this.#cells.fill(0, address, address + cells);
    if (guarded) this.#guards[address + cells] = 1;
  }

  /** Gives the frame's address. */
  pushFrame(cells: number): number {
    if (this.#top + cells > this.#cells.length) throw new Fault("The script is out of memory.");
    this.#guards.fill(0, this.#top, this.#top + cells);
    this.#top += cells;
    return this.#top - cells;
  }

  popFrame(address: number): void {
    this.#top = address;
  }

  /** The elements before the first zero, and at most `limit`. */
  readUntilZero(address: number, limit: number = Number.POSITIVE_INFINITY): number[] {
    const values: number[] = [];
    while (values.length < limit && this.load(address + values.length)) values.push(this.load(address + values.length));
    return values;
  }

  writeWithZero(address: number, values: Iterable<number>): void {
    for (const [n, value] of [...values, 0].entries()) this.store(address + n, value);
  }

  #checked(address: number): number {
    if (address === 0) throw new Fault("This uses a null pointer.");
    if (address < FIRST_ADDRESS || address >= this.#top) throw new Fault("This pointer leads outside every variable.");
    if (this.#guards[address]) throw new Fault("This goes past the end of an array.");
    return address;
  }
}
