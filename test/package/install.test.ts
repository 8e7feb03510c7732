import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

const root = fileURLToPath(new URL("../..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "vgacurses-"));
const SUBPATHS = ["vga", "curses", "console", "art", "v86", "display"];
const imports = SUBPATHS.map((name) => `import * as _${name} from "vgacurses/${name}";\n`).join("");

// Without npm's own variables, as in a user's shell.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_(registry|userconfig))|NODE_ENV)/.test(name)),
);
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });

function tarball() {
  run(root, "npm", "pack", "--pack-destination", scratch);
  return join(
    scratch,
    readdirSync(scratch).find((name) => name.endsWith(".tgz")),
  );
}

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

describe.each([
  ["tarball", tarball],
  ["git", () => `git+${pathToFileURL(root)}`],
])("installed from the %s", (name, source) => {
  const app = join(scratch, name);

  beforeAll(() => {
    mkdirSync(app);
    writeFileSync(join(app, "package.json"), '{ "type": "module" }');
    run(app, "npm", "install", "--no-audit", "--no-fund", source());
  });

  test("verify passes", () => {
    expect(run(app, "npx", "--no", "vgacurses", "verify")).toContain("AA5500");
  });

  test("every subpath imports, with types", () => {
    const counts = `console.log([${SUBPATHS.map((name) => `_${name}`)}].every((module) => Object.keys(module).length > 0));`;
    expect(run(app, process.execPath, "--input-type=module", "--eval", imports + counts)).toBe("true\n");
    writeFileSync(join(app, "types.ts"), `${imports}// @ts-expect-error\nnew _vga.Vga({ card: "ega" });\n`);
    const tsc = join(root, "node_modules/.bin/tsc");
    expect(run(app, tsc, "--noEmit", "--strict", "--module", "nodenext", "types.ts")).toBe("");
  });

  test("serve shows the exhibit on loopback", async () => {
    const server = spawn(join(app, "node_modules/.bin/vgacurses"), ["serve", "--port", "0"]);
    try {
      const [output] = await once(server.stdout, "data");
      const response = await fetch(String(output).match(/http:\/\/127\.0\.0\.1:\d+/)[0]);
      expect(await response.text()).toBe(
        readFileSync(join(app, "node_modules/vgacurses/dist/exhibit/index.html"), "utf8"),
      );
    } finally {
      server.kill();
    }
  });

  test("an app with all of the card and curses has no pixi.js, and is at most 40 kB gzipped", async () => {
    writeFileSync(join(app, "index.html"), '<script type="module" src="main.js"></script>');
    writeFileSync(
      join(app, "main.js"),
      'import * as vga from "vgacurses/vga"; import * as curses from "vgacurses/curses"; globalThis.used = [vga, curses];',
    );
    const { output } = await build({ root: app, configFile: false, logLevel: "silent", build: { write: false } });
    const chunks = output.filter(({ type }) => type === "chunk");
    expect(chunks.flatMap(({ moduleIds }) => moduleIds).filter((id) => id.includes("pixi"))).toEqual([]);
    const bytes = gzipSync(chunks.map(({ code }) => code).join("")).length;
    console.log(`The card and curses: ${bytes} bytes gzipped`);
    expect(bytes).toBeLessThanOrEqual(40_000);
  });
});
