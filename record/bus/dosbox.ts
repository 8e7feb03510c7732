// Has DOSBox draw a scene on a virtual X display, and collects the pictures that it cycles through.
import { existsSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Job } from "../job.js";
import { Running } from "../processes.js";
import { assemble, words } from "./assemble.js";
import type { Scene } from "./scenes.js";
import { drawPicture, type Op, type Picture } from "./traffic.js";

const SETTINGS = "[dosbox]\nmachine=vgaonly\n[render]\nscaler=none\n[mixer]\nnosound=true\n[midi]\nmididevice=none\n";
const HEIGHT = 400;
/** As accesses.asm numbers them. */
const KINDS = ["out", "in", "write"];
/** Where an X Window Dump's header keeps these. */
const XWD = { headerSize: 0, bytesPerLine: 48, colors: 76 } as const;
const XWD_COLOR_BYTES = 12;

const SAMPLES = 200;
const SAMPLE_MILLISECONDS = 15;
/** A true phase lasts a quarter of the blink cycle or more. Rarer pictures were caught half drawn. */
const LEAST_SHARE = 0.1;

function tableEntry([kind, at, value]: Op): Buffer {
  if (kind !== "write") return words(KINDS.indexOf(kind), at, value ?? 0);
  return Buffer.concat([words(KINDS.indexOf(kind), at >> 4, value.length / 2), Buffer.from(value, "hex")]);
}

/** DOSBox draws in 16-bit colour, but the scenes use only the levels 0, 21, 42 and 63, which survive that. */
function parseXwd(dump: Buffer, width: number): Picture {
  const bgrx = dump.subarray(dump.readUInt32BE(XWD.headerSize) + dump.readUInt32BE(XWD.colors) * XWD_COLOR_BYTES);
  const stride = dump.readUInt32BE(XWD.bytesPerLine);
  return drawPicture(width, HEIGHT, (x, y, channel) => Math.round(bgrx[y * stride + x * 4 + 2 - channel] / 0x55) * 21);
}

async function watch(screenFile: string): Promise<Buffer[]> {
  const seen: { dump: Buffer; times: number }[] = [];
  for (let sample = 0; sample < SAMPLES; sample++) {
    await sleep(SAMPLE_MILLISECONDS);
    const dump = readFileSync(screenFile);
    const earlier = seen.find((picture) => picture.dump.equals(dump));
    if (earlier) earlier.times++;
    else seen.push({ dump, times: 1 });
  }
  // Sorted, so that the phase in which the watch began makes no difference.
  return seen
    .filter(({ times }) => times >= SAMPLES * LEAST_SHARE)
    .map(({ dump }) => dump)
    .sort(Buffer.compare);
}

export function drawInDosbox({ scratch }: Job, { ops, width }: Scene): Promise<Picture[]> {
  const cwd = mkdtempSync(join(scratch, "dosbox-"));
  assemble("accesses.asm", Buffer.concat(ops.map(tableEntry)), cwd, "SCENE.COM");
  writeFileSync(join(cwd, "settings"), SETTINGS);
  const screen = ["-screen", "0", "800x600x24", "-fbdir", cwd, "-nocursor"];
  const xvfb = new Running("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-noreset", ...screen]);
  return xvfb.during(async () => {
    await xvfb.until("it named its display", () => xvfb.output.endsWith("\n"));
    const env = {
      ...process.env,
      DISPLAY: `:${xvfb.output.trim()}`,
      SDL_VIDEO_WINDOW_POS: "0,0",
      SDL_AUDIODRIVER: "dummy",
    };
    const dosbox = new Running("dosbox", ["-conf", "settings", "SCENE.COM"], { cwd, env });
    return dosbox.during(async () => {
      await dosbox.until("the scene was set", () => existsSync(join(cwd, "DONE")));
      // DOSBox resizes its window some time after a mode changes, and gives no sign.
      await sleep(1000);
      return (await watch(join(cwd, "Xvfb_screen0"))).map((dump) => parseXwd(dump, width));
    });
  });
}
