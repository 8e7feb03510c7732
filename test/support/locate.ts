import { existsSync } from "node:fs";
import { delimiter, isAbsolute, join } from "node:path";

/** The full path of a program on PATH, or of an absolute path that exists. */
export function locate(name: string): string | undefined {
  const candidates = isAbsolute(name)
    ? [name]
    : (process.env.PATH ?? "").split(delimiter).map((dir) => join(dir, name));
  return candidates.find((path) => existsSync(path));
}
