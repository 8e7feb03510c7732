// Small readers for the file formats.

/** The bytes of a file, or the codes that its Unicode text was turned into. */
export type Codes = Uint8Array | Uint16Array;

/** DOS stops reading text here. */
export const END_OF_FILE = 0x1a;

/** Whether the characters of `mark`, taken as bytes, stand at `at`. */
export function hasMark(codes: Codes, mark: string, at: number = 0): boolean {
  for (let n = 0; n < mark.length; n++) if (codes[at + n] !== mark.charCodeAt(n)) return false;
  return true;
}

/** Little-endian. */
export function wordAt(bytes: Uint8Array, at: number): number {
  return bytes[at] | (bytes[at + 1] << 8);
}

export function beforeEndOfFile<Text extends Codes>(codes: Text): Text {
  const end = codes.indexOf(END_OF_FILE);
  return end < 0 ? codes : (codes.subarray(0, end) as Text);
}
