import { Bios, type CardName, Vga } from "../../vga/index.js";
import { Monitor } from "../monitor.js";
import { type Playback, play } from "../player.js";
import { EFFECTS, REDUCED_MOTION } from "../settings.js";
import { spokenText } from "../spoken.js";
import { blinkOf, CARD_ATTRIBUTES, FILE_ATTRIBUTES, MONITOR_ATTRIBUTES, playOptionsOf } from "./attributes.js";
import { feedKeys, scrollArt } from "./controls.js";
import { type Download, download } from "./download.js";
import { buildShadow } from "./shadow.js";

const TEXT_UPDATE_MILLISECONDS = 250;

/** Without a browser the class is useless, but a server that renders pages must be able to import it. */
const Base: typeof HTMLElement = globalThis.HTMLElement ?? Object;

/** `<vga-screen>`: a card that it is handed, or a script or art file by `src`. It fires `load` and `error`. */
export class VgaScreen extends Base {
  static readonly observedAttributes: readonly string[] = [
    "src",
    ...FILE_ATTRIBUTES,
    ...CARD_ATTRIBUTES,
    ...MONITOR_ATTRIBUTES,
  ];

  readonly #shadow = buildShadow(this);
  readonly #reducedMotion = matchMedia(REDUCED_MOTION);
  #handed: Vga | undefined;
  #own: Vga | undefined;
  /** These last while the element is on a page. */
  #monitor: Monitor | undefined;
  #textTimer: number | undefined;
  #file: Download | undefined;
  /** These last until the file is played again. */
  #run: AbortController | undefined;
  #playback: Playback | undefined;

  /** The card on show. Setting it removes `src`, and setting `src` lets go of a card that was handed over. */
  get vga(): Vga {
    if (this.#handed) return this.#handed;
    this.#own ??= new Vga();
    return this.#own;
  }

  set vga(vga: Vga | null | undefined) {
    if (vga && typeof vga.nextFrame !== "function") throw new TypeError(`A screen shows a Vga, not ${String(vga)}.`);
    if (vga) this.removeAttribute("src");
    this.#handed = vga ?? undefined;
    this.#restart();
  }

  get src(): string {
    return this.getAttribute("src") ?? "";
  }

  set src(src: string) {
    this.setAttribute("src", src);
  }

  /** Without the attribute it is what `prefers-reduced-motion` asks for. `paused="false"` overrides that. */
  get paused(): boolean {
    const paused = this.getAttribute("paused");
    return paused === null ? this.#reducedMotion.matches : paused !== "false";
  }

  set paused(paused: boolean) {
    this.setAttribute("paused", paused ? "" : "false");
  }

  connectedCallback(): void {
    // A property that was set before the upgrade hides its accessor.
    for (const name of ["src", "vga", "paused"] as const) {
      if (!Object.hasOwn(this, name)) continue;
      const value = this[name];
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
    if (this.#monitor || !this.isConnected) return;
    this.#monitor = new Monitor(this.vga, { beforeFrame: (_, nanoseconds) => this.#playback?.advance(nanoseconds) });
    this.#shadow.picture.append(this.#monitor.canvas);
    this.#textTimer = window.setInterval(() => this.#updateText(), TEXT_UPDATE_MILLISECONDS);
    this.#reducedMotion.addEventListener("change", this.#updateMonitor);
    this.#restart();
  }

  disconnectedCallback(): void {
    // An element that is only being moved is back by then, and plays on.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#run?.abort();
      this.#monitor?.destroy();
      this.#monitor = this.#playback = this.#file = undefined;
      clearInterval(this.#textTimer);
      this.#reducedMotion.removeEventListener("change", this.#updateMonitor);
    });
  }

  attributeChangedCallback(name: string, before: string | null, after: string | null): void {
    // As with an image, setting src to what it was loads the file again.
    if (name === "src") this.#changeFile();
    else if (before === after || !this.#monitor) return;
    else if (MONITOR_ATTRIBUTES.includes(name)) this.#updateMonitor();
    else if (FILE_ATTRIBUTES.includes(name) || !this.#shadow.error.hidden) this.#restart();
    // Swapping blink for ice takes two calls, and both attributes may be there in between.
    else queueMicrotask(() => this.#updateCardOrFail());
  }

  #changeFile(): void {
    this.#run?.abort();
    if (this.#file) {
      const bios = new Bios(this.vga);
      bios.setMode(3);
      bios.showCursor(false);
    }
    this.#file = undefined;
    if (this.src) this.#handed = undefined;
    this.#restart();
  }

  #restart(): void {
    const monitor = this.#monitor;
    if (!monitor) return;
    this.#run?.abort();
    this.#run = new AbortController();
    const { signal } = this.#run;
    this.#playback = undefined;
    this.#shadow.error.hidden = true;
    this.#shadow.error.textContent = "";
    this.#updateMonitor();
    this.#start(monitor, signal).catch((error: Error) => {
      if (!signal.aborted) this.#fail(error);
    });
  }

  /** Any wait may end with the run aborted, by a change of attributes or the element's removal. */
  async #start(monitor: Monitor, signal: AbortSignal): Promise<void> {
    // Attributes that are set together make one run.
    await Promise.resolve();
    signal.throwIfAborted();
    const [playback] = await Promise.all([this.src ? this.#play(signal) : undefined, monitor.ready]);
    signal.throwIfAborted();
    this.#playback = playback;
    this.#updateCard();
    monitor.refresh();
    this.#updateText();
    if (playback) await this.#attend(playback, signal);
  }

  /** Announces what is playing, and gives it the visitor's keys while it runs, or scrolling once it is whole. */
  async #attend(playback: Playback, signal: AbortSignal): Promise<void> {
    const running = new AbortController();
    signal.addEventListener("abort", () => running.abort());
    if (playback.keys) feedKeys(this.#shadow, playback.keys, running.signal);
    this.dispatchEvent(new Event("load"));
    await playback.finished.finally(() => running.abort());
    if (playback.viewer) scrollArt(this.#shadow, playback.viewer, this.vga.inspect.layout(), signal);
  }

  async #play(signal: AbortSignal): Promise<Playback> {
    const options = playOptionsOf(this);
    const file = this.#file ?? (await download(this.src, signal));
    signal.throwIfAborted();
    this.#file = file;
    const baud = this.#reducedMotion.matches ? undefined : options.baud;
    return play(file.bytes, this.vga, { ...options, name: file.name, baud, signal });
  }

  /** What the attributes do not name is the file's to say. Without a file, the card keeps what it has. */
  #updateCard(): void {
    const { vga } = this;
    const fallback = this.#playback && { card: "ibm", blink: !this.#playback.viewer?.art.ice };
    const card = this.getAttribute("card") ?? fallback?.card;
    const blink = blinkOf(this) ?? fallback?.blink;
    if (card !== undefined) vga.card = card as CardName;
    if (blink !== undefined) new Bios(vga).setBlink(blink);
  }

  #updateCardOrFail(): void {
    try {
      this.#updateCard();
    } catch (error) {
      this.#fail(error as Error);
    }
  }

  readonly #updateMonitor = (): void => {
    const monitor = this.#monitor;
    if (!monitor) return;
    monitor.follow = this.#handed !== undefined && this.hasAttribute("follow");
    monitor.paused = this.paused;
    for (const effect of EFFECTS) monitor[effect] = this.hasAttribute(effect);
    if (monitor.vga !== this.vga) monitor.vga = this.vga;
  };

  #updateText(): void {
    const text = spokenText(this.vga);
    if (text !== this.#shadow.text.textContent) this.#shadow.text.textContent = text;
  }

  #fail(error: Error): void {
    const { src } = this;
    const message = src && !src.startsWith("data:") ? `${src}: ${error.message}` : error.message;
    this.#shadow.error.textContent = message;
    this.#shadow.error.hidden = false;
    this.dispatchEvent(new ErrorEvent("error", { error, message }));
  }
}
