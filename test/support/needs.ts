import { describe } from "vitest";
import { locate } from "./locate.js";

/**
 * A suite that needs Debian packages, each given with a program or file that shows it is there.
 * Without them it is skipped by name, with the line that installs them. With CI=true it fails instead.
 */
export function describeNeeding(needs: Record<string, string>, name: string, suite: () => void): void {
  const missing = Object.keys(needs).filter((debianPackage) => !locate(needs[debianPackage]));
  if (missing.length === 0) {
    describe(name, suite);
    return;
  }
  const advice = `"${name}" needs: sudo apt-get install ${missing.join(" ")}`;
  if (process.env.CI === "true") throw new Error(advice);
  process.stderr.write(`Skipped: ${advice}\n`);
  describe.skip(advice, suite);
}
