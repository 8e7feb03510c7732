import { defineConfig } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";

// One file, because module scripts in separate files do not load from file://.
export default defineConfig({
  plugins: [viteSingleFile()],
  build: { outDir: "dist/exhibit" },
});
