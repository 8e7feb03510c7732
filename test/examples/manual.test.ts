// The manual's TypeScript samples, in a project that has the built package installed.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { STRICT_CSP, useBrowser } from "../display/browser.js";
import { serve } from "../display/site.js";
import { CHROMIUM } from "../support/chromium.js";
import { describeNeeding } from "../support/needs.js";

const PAGE = '<script type="module" src="embedding-0.ts"></script><script type="module" src="embedding-1.ts"></script>';
let project: string;

beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), "vgacurses-"));
  mkdirSync(join(project, "node_modules"));
  symlinkSync(resolve("."), join(project, "node_modules/vgacurses"));
  symlinkSync(resolve("node_modules/v86"), join(project, "node_modules/v86"));
  writeFileSync(join(project, "index.html"), PAGE);
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions: { strict: true, noEmit: true } }));
  for (const name of ["embedding", "emulators"]) {
    const samples = [...readFileSync(`docs/${name}.md`, "utf8").matchAll(/^```ts\n(.*?)^```/gms)];
    for (const [n, [, code]] of samples.entries()) writeFileSync(join(project, `${name}-${n}.ts`), code);
  }
});
afterAll(() => rmSync(project, { recursive: true }));

it("the samples agree with the package's types, and v86's", () => {
  const { status, stdout } = spawnSync("npx", ["tsc", "-p", project], { encoding: "utf8" });
  expect([status, stdout]).toEqual([0, ""]);
});

describeNeeding(CHROMIUM, "the embedding samples, in an application under a strict CSP", () => {
  const open = useBrowser(false);

  it("show their cards", async () => {
    const site = await serve([join(project, "index.html")], STRICT_CSP, project);
    onTestFinished(site.close);
    const page = await open(site.url);
    await page.getByText("Hello").waitFor({ state: "attached" });
    await page.waitForFunction(() => document.querySelector("canvas")?.width % 720 === 0);
    expect(await page.locator("canvas").count()).toBe(2);
  });
});
