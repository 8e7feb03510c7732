import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { defineConfig, type Plugin, type Rolldown } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";

const LICENSES_FILE = "licenses.json";
/** Its place in index.html. */
const LICENSES_TAG = '<script type="application/json" id="licenses">';

/** For a package with no licence file, which has its notice in the comment that its source starts with. */
function leadingComment(name: string): string {
  const source = readFileSync(createRequire(import.meta.url).resolve(name), "utf8");
  const comment = /^(\/\/.*\n)+/.exec(source)?.[0];
  if (!comment) throw new Error(`${name} is bundled, and no licence notice was found in it.`);
  return comment.replace(/^\/\/ ?/gm, "").trim();
}

/** Moves Vite's list of the bundled packages and their licences into the page. */
function inlineLicenses(): Plugin {
  function handler(_: unknown, bundle: Rolldown.OutputBundle): void {
    const [page, list] = [bundle["index.html"], bundle[LICENSES_FILE]] as Rolldown.OutputAsset[];
    const packages: { name: string; text?: string }[] = JSON.parse(String(list.source));
    for (const entry of packages) entry.text ??= leadingComment(entry.name);
    const json = JSON.stringify(packages, null, 2).replaceAll("<", "\\u003c");
    page.source = String(page.source).replace(LICENSES_TAG, (tag) => tag + json);
    delete bundle[LICENSES_FILE];
  }
  return { name: "inline-licenses", generateBundle: { order: "post", handler } };
}

// One file, because module scripts in separate files do not load from file://.
export default defineConfig({
  plugins: [viteSingleFile(), inlineLicenses()],
  build: { outDir: "dist/exhibit", license: { fileName: LICENSES_FILE } },
});
