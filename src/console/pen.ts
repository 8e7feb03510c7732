// The ink in force, and the cells that it makes.
import { cellStyle } from "./grid.js";
import { INK, type Ink, PLAIN_INK, renditionOf } from "./ink.js";
import { attributeByte, STAND_INS, type StandIns } from "./rendition.js";

const KEPT_BY_ERASING = INK.foreground | INK.background | INK.brightBackground | INK.blink;

export class Pen {
  ink: Ink = PLAIN_INK;
  /** What SGR 0 brings back. It and the stand-ins outlast a reset of the terminal. */
  defaultInk: Ink = PLAIN_INK;
  readonly standIns: StandIns = { ...STAND_INS };
  mono = false;
  /** DECSCNM. */
  reverseScreen = false;
  /** The style of text. `update` makes it follow the fields above. */
  style = 0;

  get erasingStyle(): number {
    return this.#styleOf(this.ink & KEPT_BY_ERASING);
  }

  update(ink: Ink = this.ink): void {
    this.ink = ink;
    this.style = this.#styleOf(ink);
  }

  /** `setterm --store`. The attribute byte becomes the default colours, bright and blink bits included. */
  storeDefault(): void {
    this.defaultInk = this.#attributeOf(this.ink);
    this.update(this.defaultInk);
  }

  #attributeOf(ink: Ink): number {
    return attributeByte(renditionOf(this.reverseScreen ? ink ^ INK.reverse : ink), this.mono, this.standIns);
  }

  #styleOf(ink: Ink): number {
    return cellStyle(this.#attributeOf(ink), ink);
  }
}
