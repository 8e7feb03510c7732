// A visitor's keys and scrolling, for what is playing.
import type { ArtViewer } from "../../art/index.js";
import type { KeyQueue } from "../../curses/index.js";
import type { Layout } from "../../vga/index.js";
import { cursesKey } from "../keys.js";
import type { Shadow } from "./shadow.js";

/** Until `signal` aborts. */
export function feedKeys({ controls }: Shadow, keys: KeyQueue, signal: AbortSignal): void {
  function onKey(event: KeyboardEvent): void {
    const key = cursesKey(event);
    if (key === undefined) return;
    event.preventDefault();
    keys.push(key);
  }
  controls.addEventListener("keydown", onKey, { signal });
  takeFocus(controls, signal);
}

/** The browser scrolls an empty box as large as the art, which brings wheel, touch and keys, and the card follows. */
export function scrollArt(shadow: Shadow, viewer: ArtViewer, screen: Layout, signal: AbortSignal): void {
  const { controls, extent } = shadow;
  const { maxTop, maxLeft } = viewer;
  if (maxTop + maxLeft === 0 || signal.aborted) return;
  extent.style.height = `${100 + (100 * maxTop) / screen.height}%`;
  extent.style.width = `${100 + (100 * maxLeft) / screen.width}%`;
  controls.scrollTo(0, (controls.clientHeight * viewer.top) / screen.height);

  function onScroll(): void {
    const { scrollTop, scrollLeft, scrollHeight, scrollWidth, clientHeight, clientWidth } = controls;
    viewer.scrollTo(
      (maxTop * scrollTop) / Math.max(1, scrollHeight - clientHeight),
      (maxLeft * scrollLeft) / Math.max(1, scrollWidth - clientWidth),
    );
  }
  controls.addEventListener("scroll", onScroll, { signal, passive: true });
  signal.addEventListener("abort", () => Object.assign(extent.style, { width: "", height: "" }));
  takeFocus(controls, signal);
}

function takeFocus(controls: HTMLElement, signal: AbortSignal): void {
  controls.tabIndex = 0;
  signal.addEventListener("abort", () => controls.removeAttribute("tabindex"));
}
