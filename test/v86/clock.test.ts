import { afterEach, expect, it, vi } from "vitest";
import { BeamClock } from "../../src/v86/clock.js";
import { Bios, Vga } from "../../src/vga/index.js";

afterEach(() => vi.restoreAllMocks());

/** A host whose clock shows whole milliseconds, as some browsers' do. */
function setUp() {
  const host = { now: 0 };
  vi.spyOn(performance, "now").mockImplementation(() => Math.floor(host.now));
  const vga = new Vga();
  new Bios(vga).setMode(3);
  return { host, vga, clock: new BeamClock(vga) };
}

it("keeps the beam to the host's time for a guest that seldom polls", () => {
  const { host, vga, clock } = setUp();
  for (; host.now <= 10_000; host.now += 10) {
    clock.poll();
    clock.catchUp();
  }
  expect(vga.inspect.beam().frames).toBe(700);
});

it("does not make up for a long stop", () => {
  const { host, vga, clock } = setUp();
  host.now = 3_600_000;
  clock.catchUp();
  expect(vga.inspect.beam().frames).toBe(0);
});

it.each([
  ["at the true rate, on a host that stalls", 0.001, 35],
  ["more slowly, on a host that cannot keep up", 0.009, 10],
])("shows a polling guest every line and every retrace, %s", (_, millisecondsPerPoll, frames) => {
  const { host, vga, clock } = setUp();
  const linesInFrames = [0];
  let last = 0;
  while (host.now < 500) {
    for (let poll = 0; poll < 5000; poll++) {
      host.now += millisecondsPerPoll;
      clock.poll();
      const status = vga.readPort(0x3da);
      if (status & ~last & 1) linesInFrames[linesInFrames.length - 1]++;
      if (status & ~last & 8) linesInFrames.push(0);
      last = status;
    }
    host.now += 5;
    clock.catchUp();
  }
  expect(linesInFrames.slice(0, -1)).toEqual(Array(frames).fill(400));
});
