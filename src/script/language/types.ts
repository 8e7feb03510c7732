// C's types as on an i386: int, long and pointers have 32 bits, and char is signed.

export interface IntegerType {
  readonly kind: "integer";
  readonly bits: 1 | 8 | 16 | 32;
  readonly unsigned: boolean;
}

export type Type =
  | IntegerType
  | { readonly kind: "pointer"; readonly to: Type }
  | { readonly kind: "array"; readonly to: Type; readonly length: number }
  | { readonly kind: "void" | "window" };

export function integer(bits: IntegerType["bits"], unsigned: boolean = false): IntegerType {
  return { kind: "integer", bits, unsigned };
}

export function pointerTo(to: Type): Type {
  return { kind: "pointer", to };
}

export const BOOL = integer(1, true);
export const CHAR = integer(8);
export const INT = integer(32);
export const UNSIGNED = integer(32, true);
export const VOID: Type = { kind: "void" };
export const WINDOW: Type = { kind: "window" };
export const STRING = pointerTo(CHAR);

/** What a pointer or an array leads to. */
export function targetOf(type: Type): Type | undefined {
  return "to" in type ? type.to : undefined;
}

/** Memory has one cell for each number or pointer, whatever its width. */
export function cellsOf(type: Type): number {
  return type.kind === "array" ? type.length * cellsOf(type.to) : 1;
}

/** In bytes. */
export function sizeOf(type: Type): number {
  if (type.kind === "array") return type.length * sizeOf(type.to);
  return type.kind === "integer" ? Math.ceil(type.bits / 8) : 4;
}

/** The type in which arithmetic on these operands is done. */
export function promoted(...types: Type[]): IntegerType {
  return types.some((type) => type.kind === "integer" && type.bits === 32 && type.unsigned) ? UNSIGNED : INT;
}

/** The value that a variable of this type holds after being given `value`. */
export function wrap(type: Type, value: number): number {
  if (type.kind !== "integer") return value | 0;
  if (type.bits === 1) return Number(value !== 0);
  const spare = 32 - type.bits;
  return type.unsigned ? (value << spare) >>> spare : (value << spare) >> spare;
}

export function describe(type: Type): string {
  const target = targetOf(type);
  if (!target) return type.kind === "integer" ? "a number" : "nothing";
  if (target.kind === "window") return "a window";
  return target.kind === "integer" && target.bits === 8 ? "a string" : "a pointer";
}
