import { execFile } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { describe, expect, test } from "vitest";
import { runScript } from "../src/script/index.js";
import { Vga } from "../src/vga/index.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const pages = [
  "README.md",
  ...readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const node = (...args) => promisify(execFile)(process.execPath, args, { cwd: root });

describe.each(pages)("%s", (page) => {
  const text = readFileSync(join(root, page), "utf8");
  const samples = (language) =>
    [...text.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, "gm"))].map(([, code], n) => [n + 1, code]);

  test.each(samples("js"))("JavaScript sample %i prints what its comments say", async (_, code) => {
    const { stdout } = await node("--input-type=module", "--eval", code);
    const promised = [...code.matchAll(/console\.log\(.*\); \/\/ (.*)$/gm)].map(([, line]) => `${line}\n`);
    expect(stdout).toBe(promised.join(""));
  });

  test.each(samples("c"))("script %i runs, and draws or switches the blink bit", async (_, code) => {
    const vga = new Vga();
    await runScript(code, vga);
    expect([vga.inspect.text().trim(), vga.inspect.layout().blink]).not.toEqual(["", true]);
  });

  test("its links lead to files", () => {
    const targets = [...text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => target);
    expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([]);
  });
});

test("the README's picture is what its script draws", async () => {
  const folder = mkdtempSync(join(tmpdir(), "vgacurses-"));
  try {
    const picture = join(folder, "caveats.gif");
    await node("dist/cli/main.js", "render", "docs/caveats.c", "-o", picture, "--aspect");
    expect(readFileSync(picture).equals(readFileSync(join(root, "docs/caveats.gif")))).toBe(true);
  } finally {
    rmSync(folder, { recursive: true });
  }
});
