import type { Browser, BrowserContext, BrowserContextOptions, Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { launchChromium } from "../support/chromium.js";
import type { Kit } from "./page/main.js";
import { type Site, serve } from "./site.js";

declare global {
  /** In functions that run in the test page. */
  const kit: Kit;
}

export const TEST_PAGE = "test/display/page/index.html";
/** No eval, no inline script or style, no workers, and no strings as HTML. */
export const STRICT_CSP = {
  "Content-Security-Policy":
    "default-src 'none'; script-src 'self'; connect-src 'self'; img-src 'self'; require-trusted-types-for 'script'",
};

/** `before` runs on the empty page. It may add to the complaints that fail the test. */
export type OpenOptions = BrowserContextOptions & { before?: (page: Page, complaints: string[]) => Promise<unknown> };
type Open = (url: string, options?: OpenOptions) => Promise<Page>;

/** Serves pages for the enclosing suite. */
export function useSite(pages: string[], headers?: Record<string, string>): () => string {
  let site: Site;
  beforeAll(async () => {
    site = await serve(pages, headers);
  });
  afterAll(() => site?.close());
  return () => site.url;
}

/** Starts Chromium for the enclosing suite. A page that it opens fails its test on any error, warning or violation. */
export function useBrowser(webgl: boolean): Open {
  let browser: Browser;
  /** By their options. A new context takes as long as most tests do. */
  const contexts = new Map<string, BrowserContext>();
  beforeAll(async () => {
    browser = await launchChromium({ webgl });
  });
  afterAll(() => browser?.close());

  return async (url, { before, ...options } = {}) => {
    const key = JSON.stringify(options);
    const context = contexts.get(key) ?? (await browser.newContext(options));
    contexts.set(key, context);
    const page = await context.newPage();
    page.setDefaultTimeout(120_000);
    const complaints: string[] = [];
    page.on("pageerror", (error) => complaints.push(error.stack ?? error.message));
    page.on("dialog", (dialog) => complaints.push(`dialog: ${dialog.message()}`));
    page.on("console", (message) => {
      const expected = /Failed to load resource|GPU stall|CONTEXT_LOST_WEBGL|willReadFrequently/.test(message.text());
      if (["error", "warning"].includes(message.type()) && !expected) complaints.push(message.text());
    });
    await page.addInitScript(() => {
      document.addEventListener("securitypolicyviolation", (event) => console.error(event.violatedDirective));
    });
    onTestFinished(async () => {
      // Some pages have no storage, or forbid it.
      await page.evaluate(() => localStorage.clear()).catch(() => {});
      await page.close();
      expect(complaints).toEqual([]);
    });
    await before?.(page, complaints);
    await page.goto(url);
    return page;
  };
}

/** The test page, with a display that refreshes only when the test says so. */
export async function openStepped(open: Open, site: string, options?: BrowserContextOptions): Promise<Page> {
  const page = await open(site + TEST_PAGE, options);
  await page.evaluate(() => kit.display.takeOver());
  return page;
}
