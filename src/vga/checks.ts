// Errors for callers' mistakes. Nothing that arrives over the bus goes through these.

export function checkInteger(name: string, value: number, min: number, max: number): void {
  if (!Number.isInteger(value) || value < min || value > max) {
    throw new RangeError(`The ${name} must be a whole number from ${min} to ${max}, not ${value}.`);
  }
}

export function checkChoice<T>(name: string, value: T, choices: readonly T[]): void {
  if (!choices.includes(value))
    throw new RangeError(`The ${name} must be one of ${choices.join(", ")}, not ${String(value)}.`);
}
