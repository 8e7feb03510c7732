// From bytes to glyphs: UTF-8, or one of four 8-bit character sets. It also decides which bytes are controls.
import { DIRECT_TO_FONT, glyphOf, lineDrawing, REPLACEMENT_GLYPH } from "./charset.js";
import { C0, CSI, DEL, NUL, SPACE } from "./parser.js";
import { INCOMPLETE, isContinuation, Utf8Reader } from "./utf8.js";
import { cellsFor } from "./width.js";

const HIGH_BIT = 0x80;
/** In a character set, beside `glyphOf`'s -1 for a character that the font lacks. */
const UNPRINTABLE = -2;

/** The glyph for each byte. */
export type CharacterSet = Int16Array;

function characterSet(codePointOf: (byte: number) => number): CharacterSet {
  return Int16Array.from({ length: 256 }, (_, byte) => {
    const codePoint = codePointOf(byte);
    return codePoint < SPACE ? UNPRINTABLE : glyphOf(codePoint);
  });
}

export const LATIN_1 = characterSet((byte) => byte);
export const LINE_DRAWING = characterSet(lineDrawing);
export const FONT = characterSet((byte) => DIRECT_TO_FONT + byte);

function bitsFor(codes: readonly number[]): number {
  return codes.reduce((bits, code) => bits | (1 << code), 0);
}

/** Which bytes below 20h are controls in an 8-bit set: the usual ones, and those that even `showControls` obeys. */
const USUAL_CONTROLS = bitsFor([NUL, ...Object.values(C0)]);
const VITAL_CONTROLS = USUAL_CONTROLS & ~bitsFor([C0.bell, C0.tab, C0.verticalTab, C0.cancel, C0.substitute]);

/** G0, G1 and which of them is in use: the part of a decoder that is saved with the cursor. */
export interface Designations {
  readonly sets: readonly [CharacterSet, CharacterSet];
  readonly active: 0 | 1;
}

export interface GlyphSink {
  put(glyph: number): void;
  putRun(glyphs: Uint8Array, from: number, to: number): void;
}

export class Decoder {
  utf8 = true;
  /** Most control codes show as glyphs, and UTF-8 is suspended. SO and SGR 11 set it as well as `ESC [ 3 h`. */
  showControls = false;
  #designations: Designations = { sets: [LATIN_1, LINE_DRAWING], active: 0 };
  #set = LATIN_1;
  #meta = 0;
  readonly #reader = new Utf8Reader();

  get designations(): Designations {
    return this.#designations;
  }

  set designations(designations: Designations) {
    this.#designations = designations;
    this.#set = designations.sets[designations.active];
  }

  /** Without a set it keeps the one that is there, and still ends SGR 11 if that one is active. */
  designate(slot: 0 | 1, set: CharacterSet = this.#designations.sets[slot]): void {
    const { sets, active } = this.#designations;
    this.#designations = { sets: slot === 0 ? [set, sets[1]] : [sets[0], set], active };
    if (slot === active) this.#set = set;
  }

  shift(active: 0 | 1): void {
    this.designations = { sets: this.#designations.sets, active };
    this.showControls = active === 1;
  }

  /** SGR 10, 11 and 12: the active set, the font itself, and the font's upper half. */
  selectFont(font: number): void {
    this.#set = font > 0 ? FONT : this.#designations.sets[this.#designations.active];
    this.showControls = font > 0;
    this.#meta = font > 1 ? HIGH_BIT : 0;
  }

  /** Puts the glyphs from `from` on, and returns the index of the first control. */
  decode(bytes: Uint8Array, from: number, sink: GlyphSink): number {
    return this.utf8 && !this.showControls ? this.#decodeUtf8(bytes, from, sink) : this.#decodeSet(bytes, from, sink);
  }

  #decodeUtf8(bytes: Uint8Array, from: number, sink: GlyphSink): number {
    const reader = this.#reader;
    for (let at = from; at < bytes.length; at++) {
      const byte = bytes[at];
      if (reader.owed > 0 && !isContinuation(byte)) {
        reader.owed = 0;
        sink.put(REPLACEMENT_GLYPH);
      }
      if (byte < SPACE || byte === DEL) return at;
      if (byte < HIGH_BIT) {
        // Printable ASCII is its own glyph.
        const first = at;
        while (at + 1 < bytes.length && bytes[at + 1] >= SPACE && bytes[at + 1] < DEL) at++;
        sink.putRun(bytes, first, at + 1);
        continue;
      }
      const codePoint = reader.push(byte);
      // The last byte of U+009B is 9Bh, so the parser finds its control there.
      if (codePoint === CSI) return at;
      if (codePoint !== INCOMPLETE) putCharacter(codePoint, sink);
    }
    return bytes.length;
  }

  #decodeSet(bytes: Uint8Array, from: number, sink: GlyphSink): number {
    const controls = this.showControls ? VITAL_CONTROLS : USUAL_CONTROLS;
    for (let at = from; at < bytes.length; at++) {
      const byte = bytes[at];
      if (byte < SPACE ? (controls >> byte) & 1 : byte === CSI || (byte === DEL && !this.showControls)) return at;
      const glyph = this.#set[byte | this.#meta];
      if (glyph !== UNPRINTABLE) sink.put(glyph < 0 ? byte : glyph);
    }
    return bytes.length;
  }
}

function putCharacter(codePoint: number, sink: GlyphSink): void {
  const glyph = glyphOf(codePoint);
  const cells = glyph < 0 ? cellsFor(codePoint) : 1;
  if (cells > 0) sink.put(glyph < 0 ? REPLACEMENT_GLYPH : glyph);
  if (cells > 1) sink.put(SPACE);
}
