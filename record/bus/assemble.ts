import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { run } from "../processes.js";

/** Assembles a source file of this folder into `cwd`, around the table that it includes as "table.bin". */
export function assemble(source: string, table: Uint8Array, cwd: string, output: string): void {
  writeFileSync(join(cwd, "table.bin"), table);
  run("nasm", ["-o", output, fileURLToPath(new URL(source, import.meta.url))], { cwd });
}

export function words(...values: number[]): Buffer {
  const bytes = Buffer.alloc(values.length * 2);
  for (const [n, value] of values.entries()) bytes.writeUInt16LE(value, n * 2);
  return bytes;
}
