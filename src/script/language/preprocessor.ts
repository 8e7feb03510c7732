// #define, #undef and plain conditions. #include and #pragma lines are passed over.
import { quote, ScriptError, wrongCount } from "../error.js";
import { LIMITS } from "../limits.js";
import { type Token, tokenLines } from "./lexer.js";

interface Macro {
  /** Absent if the macro takes no brackets. */
  readonly parameters?: readonly string[];
  readonly body: readonly Token[];
}

interface Condition {
  readonly opening: Token;
  active: boolean;
  /** Whether no later branch may be chosen. */
  settled: boolean;
}

/** Splits the list that `tokens[open]` opens at its commas, and finds its closing bracket. */
function argumentsAt(tokens: readonly Token[], open: number): { lists: Token[][]; close: number } {
  const lists: Token[][] = [[]];
  for (let at = open + 1, depth = 0; at < tokens.length; at++) {
    const { text } = tokens[at];
    depth += Number(text === "(") - Number(text === ")");
    if (depth < 0) return { lists: at === open + 1 ? [] : lists, close: at };
    if (text === "," && depth === 0) lists.push([]);
    else lists[lists.length - 1].push(tokens[at]);
  }
  throw new ScriptError('This "(" is never closed.', tokens[open]);
}

export class Preprocessor {
  readonly macros = new Map<string, Macro>();
  readonly #conditions: Condition[] = [];
  #tokensSeen = 0;

  process(source: string): Token[] {
    const output: Token[][] = [];
    // A macro's arguments may span lines, so all the lines between two directives are expanded together.
    let pending: Token[][] = [];
    for (const line of tokenLines(source)) {
      if (line[0]?.text === "#") {
        output.push(this.#expand(pending.flat(), []));
        pending = [];
        if (line.length > 1) this.#obey(line[1], line.slice(2));
      } else if (this.#active) pending.push(line);
    }
    const [unclosed] = this.#conditions;
    if (unclosed) throw new ScriptError(`This #${unclosed.opening.text} has no #endif.`, unclosed.opening);
    return [...output, this.#expand(pending.flat(), [])].flat();
  }

  get #active(): boolean {
    return this.#conditions.at(-1)?.active ?? true;
  }

  #obey(directive: Token, rest: Token[]): void {
    const { text } = directive;
    if (["if", "ifdef", "ifndef"].includes(text)) {
      this.#conditions.push({ opening: directive, active: false, settled: !this.#active });
      this.#branch(directive, rest);
    } else if (["elif", "else", "endif"].includes(text)) this.#branch(directive, rest);
    else if (!this.#active || text === "include" || text === "pragma") return;
    else if (text === "define") this.#define(directive, rest);
    else if (text === "undef") this.macros.delete(rest[0]?.text);
    else throw new ScriptError(`Scripts have no directive ${quote(`#${text}`)}.`, directive);
  }

  #branch(directive: Token, rest: Token[]): void {
    const condition = this.#conditions.at(-1);
    if (!condition) throw new ScriptError(`This #${directive.text} has no #if.`, directive);
    if (directive.text === "endif") this.#conditions.pop();
    else {
      condition.active = !condition.settled && this.#holds(directive, rest);
      condition.settled ||= condition.active;
    }
  }

  #holds(directive: Token, rest: Token[]): boolean {
    if (directive.text === "else") return true;
    if (directive.text.endsWith("def")) return this.macros.has(rest[0]?.text) === (directive.text === "ifdef");
    const [first, ...others] = rest.filter(({ text }) => text !== "(" && text !== ")");
    if (first?.text === "defined" && others.length === 1) return this.macros.has(others[0].text);
    const value = this.#expand(rest, []);
    if (value.length === 1) return value[0].kind === "number" && Number.parseInt(value[0].text, 16) !== 0;
    throw new ScriptError(`#${directive.text} takes one number, one name or defined(NAME).`, directive);
  }

  #define(directive: Token, [name, ...rest]: Token[]): void {
    if (name?.kind !== "name") throw new ScriptError("#define needs a name.", directive);
    if (rest[0]?.text === "(" && rest[0].start === name.end) {
      const { lists, close } = argumentsAt(rest, 0);
      if (lists.some((list) => list.length !== 1 || list[0].kind !== "name")) {
        throw new ScriptError("The parameters of a macro must be plain names.", name);
      }
      this.macros.set(name.text, { parameters: lists.map(([{ text }]) => text), body: rest.slice(close + 1) });
    } else this.macros.set(name.text, { body: rest });
  }

  /** `within` names the macros being expanded, which stand for themselves. */
  #expand(tokens: readonly Token[], within: readonly string[]): Token[] {
    const output: Token[][] = [];
    for (let at = 0; at < tokens.length; at++) {
      const use = tokens[at];
      this.#count(1, use);
      const macro = within.includes(use.text) ? undefined : this.macros.get(use.text);
      if (!macro || (macro.parameters && tokens[at + 1]?.text !== "(")) {
        output.push([use]);
        continue;
      }
      if (within.length > LIMITS.nesting) throw new ScriptError("Macros are nested too deeply.", use);
      const { parameters = [], body } = macro;
      const { lists, close } = macro.parameters ? argumentsAt(tokens, at + 1) : { lists: [], close: at };
      if (lists.length !== parameters.length) throw wrongCount(use.text, parameters, lists.length, use);
      this.#count(close - at, use);
      const values = new Map(lists.map((list, n) => [parameters[n], this.#expand(list, [...within, ""])]));
      // Errors and the record of calls point at the use, and not at the definition.
      const place = { line: use.line, column: use.column, start: use.start, end: tokens[close].end };
      const replaced = body.flatMap((token) => {
        const value = values.get(token.text) ?? [{ ...token, ...place }];
        this.#count(value.length, use);
        return value;
      });
      output.push(this.#expand(replaced, [...within, use.text]));
      at = close;
    }
    return output.flat();
  }

  #count(tokens: number, at: Token): void {
    this.#tokensSeen += tokens;
    if (this.#tokensSeen > LIMITS.tokens) throw new ScriptError(`The script is past ${LIMITS.tokens} tokens.`, at);
  }
}
