import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { wildStream } from "../../record/console/random-streams.js";
import { Random } from "../../record/random.js";
import { LinuxConsole } from "../../src/console/index.js";
import { lines, openConsole, screenOf } from "./support.js";

function after(chunks: Iterable<Uint8Array | string>) {
  const replies: string[] = [];
  const { vga, tty } = openConsole({ onReply: (text) => replies.push(text) });
  for (const chunk of chunks) tty.write(chunk);
  return { ...screenOf(vga), replies };
}

function byteByByte(bytes: Uint8Array) {
  return Array.from(bytes, (byte) => Uint8Array.of(byte));
}

describe("input", () => {
  it("may be cut at every byte", () => {
    for (let seed = 0; seed < 20; seed++) {
      const bytes = Buffer.from(wildStream(new Random(`cut ${seed}`)), "latin1");
      expect(after(byteByByte(bytes))).toEqual(after([bytes]));
    }
  });

  it("may be any bytes, and a cancel and a reset always bring the console back", () => {
    const likely = fc.constantFrom(...Buffer.from("\x1b\x1b[[;?0123456789]PmHJLMr\n"));
    const streams = fc.array(fc.oneof(likely, fc.nat(255)), { maxLength: 2000, size: "max" });
    const property = fc.property(streams, (bytes) => {
      const { vga, tty } = openConsole();
      tty.write(Uint8Array.from(bytes));
      tty.write("\x18\x1bcwell");
      expect(lines(vga)).toEqual(["well"]);
    });
    fc.assert(property, { seed: 486, numRuns: 100 });
  });

  it("may be a string cut within a surrogate pair", () => {
    const text = "a\u{20000}b😀c";
    expect(after(text.split(""))).toEqual(after([Buffer.from(text)]));
    expect(after(["a\ud840", "", "\udc00b😀c"])).toEqual(after([text]));
  });

  it("shows half a pair as a replacement once the other half cannot come", () => {
    expect(after(["\ud83d", Buffer.from("x"), "\ude00", "\ud83d", "y"])).toEqual(after(["■x■■y"]));
  });

  it("keeps characters whole through a long run of text", () => {
    const bytes = Buffer.from("é─漢x".repeat(390));
    expect(after([bytes])).toEqual(after(byteByByte(bytes)));
  });

  it.each([
    ["title", "\x1b]0;", "title", "\x07"],
    ["device control string", "\x1bP", "data", "\x1b\\"],
    ["number", "\x1b[", "9", "m"],
    ["list of parameters", "\x1b[", "7;", "m"],
  ])("swallows a %s of many megabytes", (_, start, middle, end) => {
    const chunks = Array<string>(8).fill(middle.repeat(500_000));
    expect(after(["a", start, ...chunks, end, "b"])).toEqual(after(["ab"]));
  });

  it("is refused with its type when it is neither text nor bytes", () => {
    const { tty } = openConsole();
    expect(() => tty.write(new ArrayBuffer(1) as never)).toThrow("a string or a Uint8Array, not ArrayBuffer");
    expect(() => tty.write(undefined as never)).toThrow("not Undefined");
    expect(() => new LinuxConsole(undefined as never)).toThrow("needs a card");
    expect(() => openConsole({ onReply: "yes" as never })).toThrow("onReply option must be a function");
  });
});
