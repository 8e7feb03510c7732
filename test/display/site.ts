import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build, preview } from "vite";

export interface Site {
  /** Ends in a slash. The pages keep their paths from the repository's root. */
  url: string;
  close(): Promise<void>;
}

/** Bundles pages as an application would, and serves them on loopback. */
export async function serve(pages: string[], headers: Record<string, string> = {}): Promise<Site> {
  const outDir = mkdtempSync(join(tmpdir(), "vgacurses-"));
  const config = {
    configFile: false,
    logLevel: "error",
    appType: "mpa",
    build: { outDir, minify: false, rolldownOptions: { input: pages } },
    preview: { host: "127.0.0.1", port: 0, headers },
  } as const;
  await build(config);
  const server = await preview(config);
  return {
    url: server.resolvedUrls?.local[0] ?? "",
    async close() {
      await server.close();
      rmSync(outDir, { recursive: true });
    },
  };
}
