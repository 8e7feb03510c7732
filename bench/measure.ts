/** One line of the report: a ratio measured within this run. */
export interface Figure {
  name: string;
  value: number;
  /** The measurements behind the ratio. */
  detail: string;
  atMost?: number;
  atLeast?: number;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Median milliseconds per call of each job. Rounds alternate, so a busy machine slows all jobs alike. */
export async function race<Name extends string>(
  jobs: Record<Name, () => unknown>,
  { rounds = 15, calls = 1 } = {},
): Promise<Record<Name, number>> {
  const WARM_UP = 3;
  const entries = Object.entries<() => unknown>(jobs);
  const times = entries.map((): number[] => []);
  for (let round = -WARM_UP; round < rounds; round++) {
    for (const [index, [, job]] of entries.entries()) {
      const start = performance.now();
      for (let call = 0; call < calls; call++) {
        const result = job();
        if (result instanceof Promise) await result;
      }
      if (round >= 0) times[index].push((performance.now() - start) / calls);
    }
  }
  return Object.fromEntries(entries.map(([name], index) => [name, median(times[index])])) as Record<Name, number>;
}
