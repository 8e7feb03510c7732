/** What a script may use. docs/scripts.md lists these for users. */
export const LIMITS = {
  sourceLength: 256 * 1024,
  /** Counted as macros are expanded. */
  tokens: 200_000,
  /** Brackets, blocks and macros inside one another. */
  nesting: 200,
  /** The same while running, summed over the functions in progress. */
  depth: 1000,
  /** Globals, array elements and the bytes of strings. The stack has as many again. */
  memoryCells: 256 * 1024,
  /** For one format. */
  formatValues: 32,
  windows: 256,
  /** In all windows and pads together. */
  windowCells: 500_000,
  /** Between two waits. */
  steps: 5_000_000,
  /** Later calls reach `onCall` only. */
  recordedCalls: 1000,
} as const;
