// The two pixi.js renderers that all monitors on a page share: a page gets only about 16 WebGL contexts.
// Their own canvases never join the document, so pixi.js cannot take over touch scrolling.
import "pixi.js/unsafe-eval";
import { CanvasRenderer, CanvasSource, isWebGLSupported, Texture, WebGLRenderer } from "pixi.js";

const OPTIONS = { width: 1, height: 1, skipExtensionImports: true, hello: false } as const;

/** A renderer that starts for its first user and is destroyed after its last. */
class Shared<Renderer extends CanvasRenderer | WebGLRenderer> {
  readonly #start: () => Promise<Renderer>;
  #started: Promise<Renderer> | undefined;
  #users = 0;

  constructor(start: () => Promise<Renderer>) {
    this.#start = start;
  }

  async acquire(): Promise<Renderer> {
    this.#users++;
    this.#started ??= this.#start();
    try {
      return await this.#started;
    } catch (error) {
      this.#users--;
      this.#started = undefined;
      throw error;
    }
  }

  release(renderer: Renderer): void {
    if (--this.#users > 0) return;
    this.#started = undefined;
    renderer.destroy();
  }
}

export const canvasRenderer = new Shared(async (): Promise<CanvasRenderer> => {
  const renderer = new CanvasRenderer();
  await renderer.init(OPTIONS);
  return renderer;
});

export const webglRenderer = new Shared(async (): Promise<WebGLRenderer> => {
  if (!isWebGLSupported()) throw new Error("This browser has no WebGL.");
  const renderer = new WebGLRenderer();
  await renderer.init({ ...OPTIONS, antialias: true });
  return renderer;
});

/** A canvas source works on both renderers, where a buffer source does not. The default format swaps red and blue. */
export function textureOf(resource: HTMLCanvasElement, scaleMode: "nearest" | "linear"): Texture<CanvasSource> {
  return new Texture({ source: new CanvasSource({ resource, scaleMode, format: "rgba8unorm" }), dynamic: true });
}
