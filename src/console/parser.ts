// The states of the console's escape sequences. What the sequences mean is in sequences.ts.
// These are Linux's states and not ECMA-48's: it knows few intermediates, and `ESC ] P` has no terminator.

export const C0 = {
  bell: 0x07,
  backspace: 0x08,
  tab: 0x09,
  lineFeed: 0x0a,
  verticalTab: 0x0b,
  formFeed: 0x0c,
  carriageReturn: 0x0d,
  shiftOut: 0x0e,
  shiftIn: 0x0f,
  cancel: 0x18,
  substitute: 0x1a,
  escape: 0x1b,
} as const;
export const NUL = 0x00;
export const DEL = 0x7f;
/** The only C1 control that the console knows. */
export const CSI = 0x9b;

/** Up to 16 numbers, which wrap at 32 bits as the kernel's do. Those not given are 0. */
export interface Parameters {
  readonly values: Uint32Array;
  readonly count: number;
}

export interface Actions {
  /** Takes the text that starts at `from`, and returns the index of the first byte that is not text. */
  text(bytes: Uint8Array, from: number): number;
  /** BEL to SI. */
  control(code: number): void;
  /** `intermediate` is one of `( ) # % ]`, or empty. */
  escape(intermediate: string, final: string): void;
  /** `prefix` is one of `? > = <`, or empty. */
  csi(prefix: string, final: string, parameters: Parameters): void;
  /** The seven hexadecimal digits of `ESC ] P`, as one number. */
  palette(digits: number): void;
}

const STATE = {
  ground: 0,
  escape: 1,
  escapeIntermediate: 2,
  csiEntry: 3,
  csiParameters: 4,
  csiIgnore: 5,
  functionKey: 6,
  oscEntry: 7,
  palette: 8,
  /** OSC, DCS, APC or PM. Nothing of it is kept. */
  string: 9,
} as const;
type State = (typeof STATE)[keyof typeof STATE];

const AFTER_ESCAPE: Partial<Record<string, State>> = {
  "[": STATE.csiEntry,
  "]": STATE.oscEntry,
  P: STATE.string,
  _: STATE.string,
  "^": STATE.string,
  "(": STATE.escapeIntermediate,
  ")": STATE.escapeIntermediate,
  "#": STATE.escapeIntermediate,
  "%": STATE.escapeIntermediate,
};

const MAX_PARAMETERS = 16;
const PALETTE_DIGITS = 7;
const SPACE = 0x20;
const ZERO = 0x30;
const SEMICOLON = 0x3b;
const FIRST_PREFIX = 0x3c;
const FIRST_FINAL = 0x40;

function isDigit(byte: number): boolean {
  return byte >= ZERO && byte <= ZERO + 9;
}

function isFinal(byte: number): boolean {
  return byte < SPACE || byte >= FIRST_FINAL;
}

export class Parser {
  readonly #actions: Actions;
  readonly #parameters = { values: new Uint32Array(MAX_PARAMETERS), count: 1 };
  #state: State = STATE.ground;
  /** The intermediate, the prefix or the palette digits so far. */
  #collected = "";

  constructor(actions: Actions) {
    this.#actions = actions;
  }

  parse(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length; at++) {
      if (this.#state === STATE.ground) {
        at = this.#actions.text(bytes, at);
        if (at === bytes.length) return;
      }
      const byte = bytes[at];
      this.#state = this.#anywhere(byte) ?? this.#next(byte);
    }
  }

  /** The bytes that act in every state, even in the middle of a sequence. */
  #anywhere(byte: number): State | undefined {
    if (byte >= SPACE) return byte === CSI ? STATE.csiEntry : byte === DEL ? this.#state : undefined;
    if (byte === C0.escape) return STATE.escape;
    if (byte === C0.cancel || byte === C0.substitute) return STATE.ground;
    if (byte === NUL) return this.#state;
    if (byte < C0.bell || byte > C0.shiftIn) return undefined;
    if (this.#state !== STATE.string || byte >= C0.shiftOut) this.#actions.control(byte);
    else if (byte === C0.bell) return STATE.ground;
    return this.#state;
  }

  #next(byte: number): State {
    switch (this.#state) {
      case STATE.csiParameters:
        return this.#csiParameter(byte);
      case STATE.csiEntry:
        return this.#csiEntry(byte);
      case STATE.csiIgnore:
        return isFinal(byte) ? STATE.ground : STATE.csiIgnore;
      case STATE.escape:
        this.#collected = String.fromCharCode(byte);
        return AFTER_ESCAPE[this.#collected] ?? this.#escape("", byte);
      case STATE.escapeIntermediate:
        return this.#escape(this.#collected, byte);
      case STATE.oscEntry:
        this.#collected = "";
        if (isDigit(byte)) return STATE.string;
        return String.fromCharCode(byte) === "P" ? STATE.palette : this.#escape("]", byte);
      case STATE.palette:
        return this.#paletteDigit(String.fromCharCode(byte));
      case STATE.string:
        return STATE.string;
      case STATE.functionKey:
      case STATE.ground:
        return STATE.ground;
    }
  }

  #escape(intermediate: string, final: number): State {
    this.#actions.escape(intermediate, String.fromCharCode(final));
    return STATE.ground;
  }

  #csiEntry(byte: number): State {
    const parameters = this.#parameters;
    for (let n = 0; n < parameters.count; n++) parameters.values[n] = 0;
    parameters.count = 1;
    const character = String.fromCharCode(byte);
    // F1 to F5 send `ESC [ [` and a letter, so their echo is swallowed.
    if (character === "[") return STATE.functionKey;
    const isPrefix = byte >= FIRST_PREFIX && byte < FIRST_FINAL;
    this.#collected = isPrefix ? character : "";
    return isPrefix ? STATE.csiParameters : this.#csiParameter(byte);
  }

  #csiParameter(byte: number): State {
    const parameters = this.#parameters;
    if (isDigit(byte)) {
      const last = parameters.count - 1;
      parameters.values[last] = parameters.values[last] * 10 + byte - ZERO;
    } else if (byte === SEMICOLON && parameters.count < MAX_PARAMETERS) {
      parameters.count++;
    } else if (isFinal(byte)) {
      this.#actions.csi(this.#collected, String.fromCharCode(byte), parameters);
      return STATE.ground;
    } else {
      return STATE.csiIgnore;
    }
    return STATE.csiParameters;
  }

  #paletteDigit(digit: string): State {
    if (!/[\da-f]/i.test(digit)) return STATE.ground;
    this.#collected += digit;
    if (this.#collected.length < PALETTE_DIGITS) return STATE.palette;
    this.#actions.palette(Number.parseInt(this.#collected, 16));
    return STATE.ground;
  }
}
