// C's printf formats, as glibc has them. It refuses what C would leave undefined.
import { between, int, string } from "./arguments.js";
import { floatDigits } from "./float.js";

const CONVERSION = /%([-+ #0']*)(\*|\d*)(?:\.(\*|\d*))?(hh?|ll?|[Ljzt]|)(.?)/gs;
/** For widths and precisions: no window is wider. */
const isAmount = between(-0x7fff, 0x7fff);
const isCodePoint = between(0, 0x10ffff);
/** Any other size has 64 bits. */
const INTEGER_BITS: Partial<Record<string, number>> = { hh: 8, h: 16, "": 32 };
const RADIXES: Partial<Record<string, number>> = { o: 8, x: 16 };

interface Spec {
  flags: string;
  /** Negative if there is none. */
  precision: number;
  size: string;
  /** In lower case. */
  letter: string;
}

/** A value in two parts, and whether the 0 flag may put zeros between them. */
type Field = [prefix: string, body: string, takesZeros: boolean];

function signOf(negative: boolean, flags: string): string {
  return negative ? "-" : (["+", " "].find((sign) => flags.includes(sign)) ?? "");
}

function integerField(value: unknown, { flags, precision, size, letter }: Spec): Field | undefined {
  if (!Number.isInteger(value) && typeof value !== "boolean") return undefined;
  const signed = "di".includes(letter);
  const held = BigInt[signed ? "asIntN" : "asUintN"](INTEGER_BITS[size] ?? 64, BigInt(value as number));
  const magnitude = held ? (held < 0 ? -held : held).toString(RADIXES[letter]) : "";
  const alternate = flags.includes("#");
  const digits = (alternate && letter === "o" ? `0${magnitude}` : magnitude).padStart(
    precision < 0 ? 1 : precision,
    "0",
  );
  return [signed ? signOf(held < 0, flags) : alternate && letter === "x" && held ? "0x" : "", digits, precision < 0];
}

function floatField(value: unknown, { flags, precision, letter }: Spec): Field | undefined {
  if (typeof value !== "number") return undefined;
  const sign = signOf(value < 0 || Object.is(value, -0), flags);
  if (!Number.isFinite(value)) return [sign, Number.isNaN(value) ? "nan" : "inf", false];
  return [
    letter === "a" ? `${sign}0x` : sign,
    floatDigits(Math.abs(value), letter, precision, flags.includes("#")),
    true,
  ];
}

function stringField(value: unknown, precision: number): Field | undefined {
  return string(value) ? ["", precision < 0 ? value : [...value].slice(0, precision).join(""), false] : undefined;
}

function fieldOf(letter: string, value: unknown, spec: Spec): Field | undefined {
  if (/[diouxX]/.test(letter)) return integerField(value, spec);
  if (/[aefg]/i.test(letter)) return floatField(value, spec);
  if (letter === "s") return stringField(value, spec.precision);
  if (letter !== "c") return undefined;
  // Any other int is cut to an unsigned char, as in C.
  const code = value as number;
  return stringField(int(code) ? String.fromCodePoint(isCodePoint(code) ? code : code & 0xff) : value, 1);
}

/** A negative width stands for the - flag. */
function justify([prefix, body, takesZeros]: Field, flags: string, width: number): string {
  const spare = Math.max(0, Math.abs(width) - [...(prefix + body)].length);
  if (width < 0 || flags.includes("-")) return prefix + body + " ".repeat(spare);
  return takesZeros && flags.includes("0") ? prefix + "0".repeat(spare) + body : " ".repeat(spare) + prefix + body;
}

/** Undefined for a bad conversion, or a value that is missing or of the wrong kind. */
export function format(template: string, values: readonly unknown[]): string | undefined {
  let next = 0;
  let valid = true;
  const amount = (digits: string): number => {
    const value = digits === "*" ? values[next++] : Number(digits);
    valid &&= isAmount(value);
    return value as number;
  };
  const text = template.replace(
    CONVERSION,
    (_, flags: string, width: string, digits: string | undefined, size: string, letter: string) => {
      if (letter === "%") return letter;
      const columns = amount(width);
      const spec = { flags, precision: digits === undefined ? -1 : amount(digits), size, letter: letter.toLowerCase() };
      const field = valid && fieldOf(letter, values[next++], spec);
      valid = Boolean(field);
      const justified = field ? justify(field, flags, columns) : "";
      return letter === spec.letter ? justified : justified.toUpperCase();
    },
  );
  return valid ? text : undefined;
}
