import type { Frame } from "../vga/index.js";

/** The 2D context of a canvas that has nothing to show through. */
export function opaqueContext(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  const context = canvas.getContext("2d", { alpha: false });
  if (!context) throw new Error("The browser has no memory left for another canvas.");
  return context;
}

/** A copy of the card's latest frame, one pixel a dot. The card's own pixels hold only until it next advances. */
export class Picture {
  readonly canvas = document.createElement("canvas");
  /** Where the active display starts. */
  left = 0;
  top = 0;
  readonly #context = opaqueContext(this.canvas);
  /** A view of the card's buffer, which lasts until the size changes. */
  #image: ImageData | undefined;
  #revision = 0;

  /** Copies a frame, and says so, unless it is the one already held. */
  take({ width, height, pixels, left, top, revision }: Frame): boolean {
    if (this.#image?.data !== pixels) {
      this.#image = new ImageData(pixels, width, height);
      Object.assign(this.canvas, { width, height });
      this.left = left;
      this.top = top;
    } else if (revision === this.#revision) {
      return false;
    }
    this.#revision = revision;
    this.#context.putImageData(this.#image, 0, 0);
    return true;
  }

  /** Lets go of the card's buffer. The next frame is copied whatever its revision. */
  forget(): void {
    this.#image = undefined;
  }
}
