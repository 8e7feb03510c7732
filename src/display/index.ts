/// <reference lib="dom" preserve="true" />
import { VgaScreen } from "./element/vga-screen.js";

export { Monitor, type MonitorOptions } from "./monitor.js";
export { VgaScreen };

declare global {
  interface HTMLElementTagNameMap {
    "vga-screen": VgaScreen;
  }
}

if (globalThis.customElements && !customElements.get("vga-screen")) customElements.define("vga-screen", VgaScreen);
