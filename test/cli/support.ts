import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { convertIndexedToRgb, decode } from "fast-png";
import { expect, onTestFinished } from "vitest";

const MAIN = resolve("dist/cli/main.js");

/** A folder with these files, for the length of one test. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "vgacurses-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

export function start(args, { node = [], env = {}, ...options } = {}) {
  const child = spawn(process.execPath, [...node, MAIN, ...args], { env: { ...process.env, ...env }, ...options });
  onTestFinished(() => void child.kill());
  const output = { stdout: "", stderr: "" };
  for (const name of Object.keys(output)) child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  return { child, ended: once(child, "close").then(([code]) => ({ code, ...output })) };
}

export function vgacurses(args, { input = "", ...options } = {}) {
  const { child, ended } = start(args, options);
  child.stdin.on("error", () => undefined).end(input);
  return ended;
}

export function expectRefusal({ code, stdout, stderr }, expectedCode, cause) {
  expect(stderr).toMatch(/^vgacurses: .*\n$/);
  expect(stderr).toContain(cause);
  expect({ code, stdout }).toEqual({ code: expectedCode, stdout: "" });
}

/** A PNG's size, and the colours in a rectangle, sorted. */
export function readPng(...path) {
  const png = decode(readFileSync(join(...path)));
  const rgb = Buffer.from(convertIndexedToRgb(png));
  const colors = (left, top, across = 8, down = 16) => {
    const dots = Array.from({ length: across * down }, (_, n) => {
      const at = ((top + Math.floor(n / across)) * png.width + left + (n % across)) * 3;
      return rgb.toString("hex", at, at + 3).toUpperCase();
    });
    return [...new Set(dots)].sort();
  };
  return { size: `${png.width}x${png.height}`, colors };
}
