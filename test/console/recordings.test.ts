import { describe, expect, it } from "vitest";
import { type Recording, readRecordings } from "./recordings.js";
import { openConsole, screenOf } from "./support.js";

function replay({ bytes, mode, rows }: Recording, chunk: number) {
  let replies = "";
  const { vga, tty } = openConsole({ onReply: (text) => (replies += text) }, mode, { rows });
  for (let at = 0; at < bytes.length; at += chunk) tty.write(bytes.subarray(at, at + chunk));
  return { screen: screenOf(vga), replies };
}

describe.each([
  ["reference.jsonl.gz", 129],
  ["console.jsonl.gz", 145],
  ["console-modes.jsonl.gz", 135],
])("what Linux 6.1 did in %s", (file, count) => {
  const recordings = readRecordings(file);

  it("is all there", () => {
    expect(recordings).toHaveLength(count);
  });

  it.each(recordings)("$name (mode $mode, $rows rows)", (recording) => {
    const { screen, replies } = recording;
    for (const chunk of [recording.bytes.length, 7]) {
      expect(replay(recording, chunk)).toMatchObject(replies === undefined ? { screen } : { screen, replies });
    }
  });
});
