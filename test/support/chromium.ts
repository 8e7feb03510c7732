import { type Browser, chromium } from "playwright-core";
import { locate } from "./locate.js";

/** For `describeNeeding`. Set CHROMIUM to use a browser that is not `chromium` on PATH. */
export const CHROMIUM = { chromium: process.env.CHROMIUM ?? "chromium" };

const QUIET = ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"];
const WEBGL_ON = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"];
const WEBGL_OFF = ["--disable-gpu", "--disable-3d-apis"];

export function launchChromium({ webgl = false, args = [] as string[] } = {}): Promise<Browser> {
  return chromium.launch({
    executablePath: locate(CHROMIUM.chromium),
    args: [...QUIET, ...(webgl ? WEBGL_ON : WEBGL_OFF), ...args],
  });
}
