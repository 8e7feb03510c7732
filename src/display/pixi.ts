// How pixi.js is set up. A renderer's own canvas never joins the document, so it cannot take over touch scrolling.
import "pixi.js/unsafe-eval";
import { CanvasSource, Texture } from "pixi.js";

export const RENDERER_OPTIONS = { width: 1, height: 1, skipExtensionImports: true, hello: false } as const;

/** A canvas source works on every renderer, where a buffer source does not. The default format swaps red and blue. */
export function canvasTexture(scaleMode: "nearest" | "linear", resource?: HTMLCanvasElement): Texture<CanvasSource> {
  const source = new CanvasSource({ resource, scaleMode, format: "rgba8unorm", resolution: 1 });
  return new Texture({ source, dynamic: true });
}
