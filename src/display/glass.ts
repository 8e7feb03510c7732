// Curvature: the one effect that a 2D canvas cannot draw, and so the one use of WebGL.
// A page gets only about 16 WebGL contexts, so all its monitors share one.
import { Container, isWebGLSupported, MeshPlane, WebGLRenderer } from "pixi.js";
import { bend } from "./curve.js";
import { canvasTexture, RENDERER_OPTIONS } from "./pixi.js";

const VERTICES = 33;

class Glass {
  readonly #renderer = new WebGLRenderer();
  readonly #flat = canvasTexture("linear");
  readonly #mesh = new MeshPlane({ texture: this.#flat, verticesX: VERTICES, verticesY: VERTICES });
  readonly #scene = new Container({ children: [this.#mesh] });

  /** `onContextChange` is called when the context is lost, and when it is restored. */
  async open(onContextChange: () => void): Promise<Glass> {
    await this.#renderer.init({ ...RENDERER_OPTIONS, antialias: true });
    for (const event of ["webglcontextlost", "webglcontextrestored"]) {
      this.#renderer.canvas.addEventListener(event, onContextChange);
    }
    const { geometry } = this.#mesh;
    const { uvs } = geometry;
    const positions = new Float32Array(uvs.length);
    for (let at = 0; at < uvs.length; at += 2) {
      const { x, y } = bend({ x: uvs[at], y: uvs[at + 1] });
      positions.set([x, y], at);
    }
    geometry.positions = positions;
    this.#mesh.autoResize = false;
    return this;
  }

  draw(context: CanvasRenderingContext2D): boolean {
    const renderer = this.#renderer;
    if (renderer.context.isLost) return false;
    const { width, height } = context.canvas;
    // The renderer only grows, or monitors of two sizes would reallocate it in turn.
    renderer.resize(Math.max(width, renderer.width), Math.max(height, renderer.height));
    this.#flat.source.resource = context.canvas;
    this.#flat.source.update();
    this.#mesh.scale.set(width, height);
    renderer.render(this.#scene);
    context.drawImage(renderer.canvas, 0, 0);
    return true;
  }

  destroy(): void {
    this.#renderer.destroy();
    this.#scene.destroy({ children: true, texture: true, textureSource: true });
  }
}

/** Each monitor with curvature, as the function that has it drawn again. */
const users = new Set<() => void>();
let opening: Promise<void> | undefined;
let glass: Glass | undefined;

function redrawAll(): void {
  for (const redraw of users) redraw();
}

async function open(): Promise<void> {
  // A browser may refuse a context even though it has WebGL. The picture then stays flat.
  glass = isWebGLSupported() ? await new Glass().open(redrawAll).catch(() => undefined) : undefined;
  redrawAll();
  closeIfUnused();
}

function closeIfUnused(): void {
  if (users.size > 0 || !glass) return;
  glass.destroy();
  glass = opening = undefined;
}

/** Bends the picture on a canvas. False if WebGL cannot do it now: `redraw` is called whenever that changes. */
export function curve(context: CanvasRenderingContext2D, redraw: () => void): boolean {
  users.add(redraw);
  opening ??= open();
  return glass?.draw(context) ?? false;
}

/** The context is freed after its last user. */
export function stopCurving(redraw: () => void): void {
  users.delete(redraw);
  closeIfUnused();
}
