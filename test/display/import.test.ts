import { execFileSync } from "node:child_process";
import { expect, it } from "vitest";

it("can be imported where there is no browser", () => {
  const program = 'console.log(Object.keys(await import("vgacurses/display")).join())';
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", program], { encoding: "utf8" });
  expect(output).toBe("Monitor,VgaScreen\n");
});
