// The page's URL options. docs/exhibit.md lists them, and they are kept for ever.
import { checkChoice } from "../vga/checks.js";
import { messageOf } from "./format.js";

export const EFFECTS = ["scanlines", "glow", "curvature"] as const;
export type Effect = (typeof EFFECTS)[number];

export interface Options {
  kiosk: boolean;
  /** Seconds without a visitor before a kiosk resets. */
  idle: number;
  effects: Effect[];
  /** The address of a curator's file. */
  curator: string | undefined;
}

const DAY_SECONDS = 86_400;

export function checkSeconds(name: string, value: unknown): number {
  if (typeof value === "number" && value >= 1 && value <= DAY_SECONDS) return value;
  throw new RangeError(`The ${name} must be a number of seconds from 1 to ${DAY_SECONDS}.`);
}

const READERS: { [Name in keyof Options]: (text: string) => Options[Name] } = {
  kiosk: (text) => !["0", "false", "no", "off"].includes(text),
  idle: (text) => checkSeconds("idle time", Number(text)),
  effects(text): Effect[] {
    const effects = text.split(",").filter(Boolean) as Effect[];
    for (const effect of effects) checkChoice("effect", effect, EFFECTS);
    return effects;
  },
  curator: (text) => text || undefined,
};

/** A bad option keeps its default, and is reported. Parameters that are not ours are left alone. */
export function readOptions(search: string): { options: Options; problems: string[] } {
  const options: Options = { kiosk: false, idle: 90, effects: [], curator: undefined };
  const problems: string[] = [];
  const given = new URLSearchParams(search);
  for (const [name, read] of Object.entries(READERS)) {
    const text = given.get(name);
    try {
      if (text !== null) Object.assign(options, { [name]: read(text) });
    } catch (error) {
      problems.push(`?${name}=${text}: ${messageOf(error)}`);
    }
  }
  return { options, problems };
}
