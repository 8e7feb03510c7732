// The room that every page is shown in: masthead, wall text, two screens and the path of a cell.
import { EFFECTS, REDUCED_MOTION } from "../display/settings.js";
import { aboutDialog } from "./about.js";
import { button } from "./controls.js";
import { pickCollection } from "./curator/load.js";
import { savePacked } from "./curator/pack.js";
import { type Child, fill, h, prose, setText } from "./dom.js";
import { Drafts } from "./drafts.js";
import { pageFor } from "./files.js";
import { messageOf } from "./format.js";
import { Navigation } from "./navigation.js";
import type { Options } from "./options.js";
import type { Content, Page, Part, Stage } from "./page.js";
import { pathPanel } from "./path/panel.js";
import { forwardArrows, listen } from "./screen/input.js";
import { Screen } from "./screen/screen.js";
import { Selection } from "./screen/selection.js";
import type { Setup } from "./setup.js";
import { switches } from "./switches.js";
import { tools } from "./tools.js";
import { t } from "./words.js";

/** Programs change the card without telling anyone, so the words are read from it again this often. */
const REFRESH_MILLISECONDS = 200;
/** A notice may quote a link or a file, which can be of any length. */
const LONGEST_NOTICE = 800;
const INPUTS = ["click", "input", "change", "keydown", "pointerdown"];

function isPart(item: Content[number]): item is Part {
  return typeof item === "object" && "refresh" in item;
}

function nodesOf(content: Content): Child[] {
  return content.map((item) => (isPart(item) ? item.element : item));
}

/** In the narrow layouts a monitor sticks while the page scrolls, and the path of its cells may be far down. */
function bringOnTap(place: HTMLElement, path: HTMLElement): void {
  place.addEventListener("click", ({ target }) => {
    if (!(target instanceof HTMLCanvasElement) || getComputedStyle(place).position !== "sticky") return;
    path.scrollIntoView({ behavior: matchMedia(REDUCED_MOTION).matches ? "instant" : "smooth" });
  });
}

export class Exhibit implements Stage {
  readonly main = new Screen();
  readonly second = new Screen();
  readonly selection = new Selection(this.main);
  readonly masthead = h("header", { class: "masthead" });
  readonly kiosk: boolean;
  drafts: Drafts;
  readonly #options: Options;
  readonly #navigation: Navigation;
  readonly #about: HTMLDialogElement;
  readonly #room = h("main");
  readonly #kicker = h("p", { class: "kicker" });
  readonly #title = h("h1");
  readonly #lead = h("p", { class: "lead" });
  readonly #detail = h("div", { class: "detail" });
  readonly #aside = h("div", { class: "aside" });
  readonly #secondPlace = h("div", { class: "second" }, this.second.element);
  readonly #notice = h("div", { role: "alert" });
  readonly #fixtures: Part[];
  #parts: Part[] = [];
  #refreshRequest = 0;

  constructor(pages: Page[], options: Options) {
    this.#options = options;
    this.kiosk = options.kiosk;
    this.drafts = new Drafts(!this.kiosk);
    this.#navigation = new Navigation(pages, (page) => this.#go(page));
    this.#about = aboutDialog(this);
    this.#fixtures = [tools(this), pathPanel(this.selection)];
    this.#build();
    this.#resetPicture();
    matchMedia(REDUCED_MOTION).addEventListener("change", () => this.#resetPicture());
    for (const screen of [this.main, this.second]) listen(screen, this.selection, this.#refreshSoon);
    forwardArrows(this.main);
    for (const type of INPUTS) addEventListener(type, this.#refreshSoon);
    setInterval(this.#refreshSoon, REFRESH_MILLISECONDS);
  }

  show(page: Page, setup: Partial<Setup> = {}): void {
    const { main, second } = this;
    for (const screen of [main, second]) screen.clear();
    this.selection.select(main, 0, 0, false);
    const view = page.open(this, { ...this.#options.setup, ...setup });
    const { layout, kicker = "", lead = "", detail = [], aside = [], switches: keys } = view;
    const left = [...detail, switches(keys, layout === "pair" ? [main, second] : [main])];
    this.#room.dataset.layout = layout ?? "single";
    this.#secondPlace.hidden = layout !== "hope" && layout !== "pair";
    this.#navigation.show(page);
    document.title = `${page.title} · ${t("exhibit.name")}`;
    setText(this.#kicker, kicker);
    setText(this.#title, page.title);
    fill(this.#lead, ...(lead ? prose(lead) : []));
    fill(this.#detail, ...nodesOf(left));
    fill(this.#aside, ...nodesOf(aside));
    this.#parts = [...left, ...aside].filter(isPart);
    this.#refresh();
  }

  /** Forgets a kiosk's visitor. */
  reset(): void {
    this.drafts = new Drafts(false);
    this.#resetPicture();
    this.#about.close();
    for (const details of this.#about.querySelectorAll("details")) details.open = false;
    (document.activeElement as HTMLElement | null)?.blur();
    this.notify("");
    scrollTo(0, 0);
  }

  /** An empty message takes the last one away. */
  notify(message: string): void {
    const text = message.length > LONGEST_NOTICE ? `${message.slice(0, LONGEST_NOTICE)}…` : message;
    const dismiss = button(t("exhibit.dismiss"), () => this.notify(""));
    fill(this.#notice, message !== "" && h("div", { class: "notice" }, h("p", { dir: "auto" }, text), dismiss));
    if (message) this.#notice.scrollIntoView({ block: "nearest" });
  }

  readonly openFiles = async (files: File[]): Promise<void> => {
    const json = files.find(({ name }) => /\.json$/i.test(name));
    try {
      if (json) savePacked(await pickCollection(json, files));
      else this.#go(await pageFor(files[0]));
      this.notify(!json && files.length > 1 ? t("exhibit.oneFile") : "");
    } catch (error) {
      this.notify(messageOf(error));
    }
  };

  #go(page: Page): void {
    const hash = `#${page.id}`;
    if (!this.kiosk && page.id && hash !== location.hash) history.pushState(null, "", hash);
    this.notify("");
    this.show(page);
  }

  #build(): void {
    const { sections, siblings } = this.#navigation;
    const [toolbox, path] = this.#fixtures;
    const story = h("div", { class: "story" }, siblings, this.#kicker, this.#title, this.#lead);
    const wordmark = h("p", { class: "wordmark" }, t("exhibit.name"), h("span", {}, t("exhibit.tagline")));
    sections.append(button(t("about.title"), () => this.#about.showModal()));
    const center = h("div", { class: "center" }, this.main.element);
    for (const place of [center, this.#secondPlace]) bringOnTap(place, path.element);
    fill(this.masthead, wordmark, sections);
    fill(
      this.#room,
      h("div", { class: "left" }, story, this.#detail, toolbox.element),
      center,
      h("div", { class: "right" }, this.#secondPlace, this.#aside),
      path.element,
    );
    fill(document.body, this.masthead, this.#notice, this.#room, this.#about);
  }

  #resetPicture(): void {
    for (const { monitor } of [this.main, this.second]) {
      monitor.paused = matchMedia(REDUCED_MOTION).matches;
      for (const effect of EFFECTS) monitor[effect] = this.#options.effects.includes(effect);
    }
  }

  /** At the display's next tick: never in a hidden tab, and after a script has had its first turn. */
  readonly #refreshSoon = (): void => {
    this.#refreshRequest ||= requestAnimationFrame(() => {
      this.#refreshRequest = 0;
      this.#refresh();
    });
  };

  #refresh(): void {
    for (const part of [this.main, this.second, this.selection, ...this.#fixtures, ...this.#parts]) part.refresh();
  }
}
