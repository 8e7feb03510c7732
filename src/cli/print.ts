// All that the command says. File names and titles may hold control characters, which must not reach the terminal.

const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}]/gu;

function visible(text: string): string {
  return text.replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export function print(...lines: string[]): void {
  process.stdout.write(lines.map((line) => `${visible(line)}\n`).join(""));
}

export function printJson(value: unknown): void {
  print(...JSON.stringify(value, undefined, 2).split("\n"));
}

/** One line on standard error. */
export function warn(message: string): void {
  process.stderr.write(`vgacurses: ${visible(message)}\n`);
}

/** Rows with their columns lined up. */
export function table(rows: readonly (readonly string[])[], indent: string): string[] {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column].length));
  return rows.map((row) => `${indent}${row.map((cell, column) => cell.padEnd(width(column))).join("  ")}`.trimEnd());
}
