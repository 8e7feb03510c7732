// A text area with line numbers, that can mark the place of a mistake.
import type { Position } from "../../script/error.js";
import { h } from "../dom.js";
import { t } from "../words.js";

export class Editor {
  readonly element: HTMLElement;
  readonly #input: HTMLTextAreaElement;
  readonly #copy = h("pre", { "aria-hidden": "true" });

  constructor(edited: () => void, run: () => void) {
    this.#input = h("textarea", {
      "aria-label": t("playground.script"),
      "aria-describedby": "script-error",
      spellcheck: "false",
      autocapitalize: "off",
      autocomplete: "off",
      oninput: () => {
        this.mark(undefined);
        edited();
      },
      onkeydown: (event: KeyboardEvent) => {
        if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) run();
      },
    });
    this.element = h("div", { class: "editor" }, h("div", {}, this.#copy, this.#input));
  }

  get text(): string {
    return this.#input.value;
  }

  set text(text: string) {
    this.#input.value = text;
    this.element.scrollTop = 0;
    this.mark(undefined);
  }

  mark(mistake: Position | undefined): void {
    const lines = this.text.split("\n").map((line, index) => {
      if (index + 1 !== mistake?.line) return h("span", {}, line || " ");
      const before = line.slice(0, mistake.column - 1);
      const [, word, after] = /^(\w+|.?)(.*)$/su.exec(line.slice(before.length)) ?? [];
      return h("span", { class: "wrong" }, before, h("mark", {}, word || " "), after);
    });
    this.#copy.replaceChildren();
    for (const line of lines) this.#copy.append(line);
    this.#input.ariaInvalid = String(mistake !== undefined);
    const wrong = mistake && lines[mistake.line - 1];
    if (wrong) this.element.scrollTop = wrong.offsetTop - this.#copy.offsetTop - this.element.clientHeight / 2;
  }
}
