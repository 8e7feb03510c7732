import type { Setup } from "../../caveats/index.js";
import type { Finding } from "./census.js";

/** What --json prints. */
export interface Report extends Setup {
  /** Null if the program had to be ended. */
  readonly status: number | null;
  readonly beforeClearing: boolean;
  readonly findings: readonly Finding[];
  readonly text: string;
}

/** ", in rows 3-5, 9", counted from 1. */
function whereabouts({ spans }: Finding): string {
  const rows = new Set(spans.map(([row]) => row + 1));
  const ranges = [...rows].flatMap((first) => {
    let last = first;
    while (rows.has(last + 1)) last++;
    return rows.has(first - 1) ? [] : [last > first ? `${first}-${last}` : `${first}`];
  });
  return rows.size === 0 ? "" : `, in row${rows.size > 1 ? "s" : ""} ${ranges.join(", ")}`;
}

export function describeReport(program: string, report: Report): string[] {
  const { card, term, blink, status, beforeClearing, findings } = report;
  const screen = beforeClearing ? "Its screen before it cleared it" : "Its screen";
  return [
    `${program} ${status === null ? "was still running, and was ended" : `exited with status ${status}`}.`,
    `${screen}, on card ${card} with TERM=${term} and blink ${blink ? "on" : "off"}:`,
    ...findings.map((finding) => `  ${finding.sentence}${whereabouts(finding)}.`),
  ];
}
