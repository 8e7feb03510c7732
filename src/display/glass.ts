// Curvature: the one effect that a 2D canvas cannot draw, and so the one use of WebGL.
import { Container, MeshPlane, type Texture, type WebGLRenderer } from "pixi.js";
import { bend } from "./curve.js";
import { webglRenderer } from "./renderers.js";

const VERTICES = 33;
const CONTEXT_EVENTS = ["webglcontextlost", "webglcontextrestored"];

export class Glass {
  readonly #renderer: WebGLRenderer;
  readonly #scene = new Container();
  readonly #mesh: MeshPlane;
  readonly #onContextChange: () => void;

  /** Undefined without WebGL. `onContextChange` asks for the picture again. */
  static async open(flat: Texture, onContextChange: () => void): Promise<Glass | undefined> {
    const renderer = await webglRenderer.acquire().catch(() => undefined);
    return renderer && new Glass(renderer, flat, onContextChange);
  }

  private constructor(renderer: WebGLRenderer, flat: Texture, onContextChange: () => void) {
    this.#renderer = renderer;
    this.#onContextChange = onContextChange;
    this.#mesh = this.#scene.addChild(new MeshPlane({ texture: flat, verticesX: VERTICES, verticesY: VERTICES }));
    this.#mesh.autoResize = false;
    const { geometry } = this.#mesh;
    const { uvs } = geometry;
    const positions = new Float32Array(uvs.length);
    for (let at = 0; at < uvs.length; at += 2) {
      const { x, y } = bend({ x: uvs[at], y: uvs[at + 1] });
      positions.set([x, y], at);
    }
    geometry.positions = positions;
    for (const event of CONTEXT_EVENTS) renderer.canvas.addEventListener(event, onContextChange);
  }

  /** Draws the bent picture over the flat one. False while the context is lost: the flat one stays. */
  draw(context: CanvasRenderingContext2D): boolean {
    const renderer = this.#renderer;
    if (renderer.context.isLost) return false;
    const { width, height } = context.canvas;
    // The renderer only grows, or monitors of two sizes would reallocate it in turn.
    renderer.resize(Math.max(width, renderer.width), Math.max(height, renderer.height));
    this.#mesh.texture.source.update();
    this.#mesh.scale.set(width, height);
    renderer.render(this.#scene);
    context.drawImage(renderer.canvas, 0, 0);
    return true;
  }

  destroy(): void {
    for (const event of CONTEXT_EVENTS) this.#renderer.canvas.removeEventListener(event, this.#onContextChange);
    this.#mesh.geometry.destroy();
    this.#scene.destroy({ children: true });
    webglRenderer.release(this.#renderer);
  }
}
