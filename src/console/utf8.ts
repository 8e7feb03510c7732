// UTF-8 as the kernel reads it. TextDecoder will not do: the kernel still takes sequences of five and six bytes,
// and a whole sequence that is overlong or a surrogate gives one replacement character, not one for each byte.

const REPLACEMENT = 0xfffd;
/** What `push` gives in the middle of a character. */
export const INCOMPLETE = -1;

/** The least code point that needs so many continuation bytes. */
const SHORTEST = [0, 0x80, 0x800, 0x1_0000, 0x20_0000, 0x400_0000];

export function isContinuation(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}

export class Utf8Reader {
  /** How many continuation bytes are still to come. */
  owed = 0;
  #least = 0;
  #codePoint = 0;

  /** Takes a byte of 80h or more. While bytes are owed, it must be a continuation. */
  push(byte: number): number {
    if (this.owed > 0) {
      this.#codePoint = (this.#codePoint << 6) | (byte & 0x3f);
      if (--this.owed > 0) return INCOMPLETE;
      return this.#codePoint < this.#least ? REPLACEMENT : this.#codePoint;
    }
    const leadingOnes = Math.clz32(~(byte << 24));
    if (isContinuation(byte) || leadingOnes > SHORTEST.length) return REPLACEMENT;
    this.owed = leadingOnes - 1;
    this.#least = SHORTEST[this.owed];
    this.#codePoint = byte & (0x7f >> leadingOnes);
    return INCOMPLETE;
  }
}
