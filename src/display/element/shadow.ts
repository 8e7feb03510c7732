// The element's shadow tree. It uses no HTML strings and no style elements, which a strict CSP forbids.

const STYLE = `
  :host { display: block; position: relative; background: black; }
  :host([hidden]), [hidden] { display: none; }
  .picture { aspect-ratio: 4/3; }
  .controls { position: absolute; inset: 0; overflow: auto; scrollbar-width: thin; scrollbar-color: #aaa transparent; }
  .text { position: absolute; top: 0; width: 1px; height: 1px; margin: 0; overflow: clip; clip-path: inset(50%); }
  .error { position: absolute; inset: auto 0 0; margin: 0; padding: 0.75em 1em; overflow-wrap: anywhere;
    background: #a00; color: white; font: 1rem/1.4 monospace; }
`;

let sheet: CSSStyleSheet | undefined;

export interface Shadow {
  /** Holds the monitor's canvas. */
  picture: HTMLElement;
  /** Lies over the picture, and takes keys and scrolling. */
  controls: HTMLElement;
  /** What the controls scroll over. */
  extent: HTMLElement;
  /** The screen, for screen readers. */
  text: HTMLElement;
  error: HTMLElement;
}

function add(parent: ParentNode, tag: string, properties: Partial<HTMLElement>): HTMLElement {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

export function buildShadow(host: HTMLElement): Shadow {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLE);
  }
  const root = host.attachShadow({ mode: "open" });
  root.adoptedStyleSheets = [sheet];
  const picture = add(root, "div", { className: "picture", ariaHidden: "true" });
  const controls = add(root, "div", { className: "controls", role: "group", ariaLabel: "Screen" });
  const extent = add(controls, "div", {});
  const text = add(controls, "pre", { className: "text" });
  const error = add(root, "p", { className: "error", role: "alert", hidden: true });
  error.part.add("error");
  return { picture, controls, extent, text, error };
}
