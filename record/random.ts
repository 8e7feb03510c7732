import { createHash } from "node:crypto";

/** Repeatable chance. Each label starts a sequence of its own, so no case depends on those drawn before it. */
export class Random {
  readonly #label: string;
  #block = Buffer.alloc(0);
  #blocks = 0;

  constructor(label: string) {
    this.#label = label;
  }

  /** From `min` to `max`, both included. */
  integer(min: number, max: number): number {
    if (this.#block.length === 0)
      this.#block = createHash("sha512")
        .update(`${this.#blocks++} ${this.#label}`)
        .digest();
    const fraction = this.#block.readUInt32BE() / 2 ** 32;
    this.#block = this.#block.subarray(4);
    return min + Math.floor(fraction * (max - min + 1));
  }

  percent(chance: number): boolean {
    return this.integer(0, 99) < chance;
  }

  pick<T>(choices: ArrayLike<T>): T {
    return choices[this.integer(0, choices.length - 1)];
  }

  /** Calls one of the makers, each as often as its weight says. */
  weighted<T>(makers: readonly (readonly [weight: number, make: () => T])[]): T {
    return this.pick(makers.flatMap(([weight, make]) => Array<() => T>(weight).fill(make)))();
  }

  list<T>(min: number, max: number, make: (index: number) => T): T[] {
    return Array.from({ length: this.integer(min, max) }, (_, index) => make(index));
  }

  text(min: number, max: number, alphabet: string): string {
    const characters = [...alphabet];
    return this.list(min, max, () => this.pick(characters)).join("");
  }
}
