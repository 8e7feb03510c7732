// The rendition in force, and the cells that it makes.
import { cellStyle } from "./grid.js";
import { attributeByte, PLAIN, type Rendition, STAND_INS, type StandIns } from "./rendition.js";

const SPACE = 0x20;
const BRIGHT = 8;

export interface Ink extends Rendition {
  /** Asked for, and never shown: the console has eight backgrounds. */
  brightBackground: boolean;
}

export class Pen {
  ink: Ink = { ...PLAIN, brightBackground: false };
  /** What SGR 0 brings back. It and the stand-ins outlast a reset of the terminal. */
  defaults: Readonly<Ink> = { ...this.ink };
  readonly standIns: StandIns = { ...STAND_INS };
  mono = false;
  /** DECSCNM. */
  reverseScreen = false;
  /** For the grid: the style of text, and a whole erased cell. `update` makes them follow the fields above. */
  style = 0;
  blank = 0;

  update(): void {
    const { ink } = this;
    const { foreground, background, blink } = ink;
    // Erasing keeps the colours and blink, and nothing else.
    const erased: Ink = { ...this.defaults, foreground, background, blink, brightBackground: ink.brightBackground };
    this.style = this.#style(ink);
    this.blank = this.#style(erased) | SPACE;
  }

  /** `setterm --store`. The attribute byte becomes the default colours, bright and blink bits included. */
  storeDefaults(): void {
    const attribute = this.#attribute(this.ink);
    this.defaults = { ...this.defaults, foreground: attribute & 0x0f, background: attribute >> 4 };
    this.ink = { ...this.defaults };
    this.update();
  }

  #attribute(ink: Ink): number {
    return attributeByte(this.reverseScreen ? { ...ink, reverse: !ink.reverse } : ink, this.mono, this.standIns);
  }

  #style(ink: Ink): number {
    return cellStyle(
      this.#attribute(ink),
      ink.brightBackground ? { ...ink, background: ink.background | BRIGHT } : ink,
    );
  }
}
