// Parses expressions.
import { quote, ScriptError, wrongCount } from "../error.js";
import type { Token } from "./lexer.js";
import { bytesOf, characterOf, integerOf } from "./literals.js";
import {
  addressOf,
  assign,
  binary,
  cast,
  checkAssignable,
  choice,
  constant,
  dereference,
  element,
  variableAt,
} from "./operators.js";
import type { Scope } from "./scope.js";
import type { Expression, Signature } from "./syntax.js";
import type { Tokens } from "./tokens.js";
import { parseBaseType, parseStars, startsType, TYPE_WORDS } from "./type-names.js";
import { INT, sizeOf, type Type, UNSIGNED } from "./types.js";

export const KEYWORDS = [
  ...TYPE_WORDS,
  ..."if else for while do switch case default break continue return sizeof".split(" "),
];
/** Pasted programs use these, and they are no misspelling of anything. */
const NOT_IN_SCRIPTS = [
  ..."struct union goto float double".split(" "),
  ..."scanw wscanw mvscanw mvwscanw mousemask getmouse newterm resizeterm cchar_t wchar_t".split(" "),
  ..."assert signal malloc free memset memcpy strncpy strncmp scanf getchar fflush fopen FILE".split(" "),
];

/** Loosest first. */
const LEVELS = ["||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %"];
const PRECEDENCE = new Map(LEVELS.flatMap((level, n) => level.split(" ").map((operator) => [operator, n])));
const ASSIGNMENT = /^([-+*/%&|^]|<<|>>|)=$/;

const PREFIXES = new Map<string, (operand: Expression, at: Token) => Expression>([
  ["+", (operand, at) => binary("+", constant(0, at), operand, at)],
  ["-", (operand, at) => binary("-", constant(0, at), operand, at)],
  ["~", (operand, at) => binary("^", constant(-1, at), operand, at)],
  ["!", (operand, at) => binary("==", constant(0, at), operand, at)],
  ["++", (operand, at) => assign("+", operand, constant(1, at))],
  ["--", (operand, at) => assign("-", operand, constant(1, at))],
  ["*", dereference],
  ["&", addressOf],
  ["sizeof", (operand, at) => constant(sizeOf(operand.type), at, UNSIGNED)],
]);

function checkArguments({ name, parameters, variadic }: Signature, values: readonly Expression[], at: Token): void {
  const needed = parameters.filter(({ optional }) => !optional).length;
  if (values.length < needed || (values.length > parameters.length && !variadic)) {
    const names = [...parameters.map((parameter) => parameter.name), ...(variadic ? ["..."] : [])];
    throw wrongCount(name, names, values.length, at);
  }
  for (const [n, parameter] of parameters.slice(0, values.length).entries()) {
    checkAssignable(parameter.type, values[n], `The argument ${parameter.name} of ${name}`);
  }
}

export class ExpressionParser {
  /** Each function that is called, with the first place. */
  readonly called = new Map<Signature, Token>();
  readonly #tokens: Tokens;
  readonly #scope: Scope;

  constructor(tokens: Tokens, scope: Scope) {
    this.#tokens = tokens;
    this.#scope = scope;
  }

  expression(): Expression {
    let value = this.assignment();
    while (this.#tokens.accept(",")) value = binary(",", value, this.assignment(), value.at);
    return value;
  }

  /** An expression without the comma operator. */
  assignment(): Expression {
    const tokens = this.#tokens;
    return tokens.nested(() => {
      const left = this.#binary(0);
      if (tokens.accept("?")) {
        const yes = this.expression();
        tokens.expect(":");
        return choice(left, yes, this.assignment());
      }
      const operator = ASSIGNMENT.exec(tokens.peek().text)?.[1];
      if (operator === undefined) return left;
      tokens.next();
      return assign(operator, left, this.assignment());
    });
  }

  /** Strings side by side are one. */
  stringBytes(): number[] {
    const parts: number[][] = [];
    while (this.#tokens.peek().kind === "string") parts.push(bytesOf(this.#tokens.next()));
    return parts.flat();
  }

  #binary(loosest: number): Expression {
    let left = this.#unary();
    for (;;) {
      const precedence = PRECEDENCE.get(this.#tokens.peek().text) ?? -1;
      if (precedence < loosest) return left;
      const operator = this.#tokens.next();
      const right = this.#tokens.nested(() => this.#binary(precedence + 1));
      left = binary(operator.text, left, right, operator);
    }
  }

  #unary(): Expression {
    const tokens = this.#tokens;
    const operand = (): Expression => tokens.nested(() => this.#unary());
    const castTo = this.#bracketedType();
    if (castTo) return cast(castTo, operand());
    const prefix = PREFIXES.get(tokens.peek().text);
    if (!prefix) return this.#postfix(this.#primary());
    const operator = tokens.next();
    const measured = operator.text === "sizeof" && this.#bracketedType();
    return prefix(measured ? constant(0, operator, measured) : operand(), operator);
  }

  #bracketedType(): Type | undefined {
    const tokens = this.#tokens;
    if (!tokens.at("(") || !startsType(tokens.peek(1), this.#scope)) return undefined;
    tokens.next();
    const type = parseStars(tokens, parseBaseType(tokens, this.#scope).type);
    tokens.expect(")");
    return type;
  }

  #postfix(primary: Expression): Expression {
    const tokens = this.#tokens;
    for (let value = primary; ; ) {
      const token = tokens.peek();
      if (tokens.accept("++") || tokens.accept("--")) value = assign(token.text[0], value, constant(1, token), true);
      else if (tokens.accept("[")) {
        value = element(value, this.expression(), token);
        tokens.expect("]");
      } else return value;
    }
  }

  #primary(): Expression {
    const tokens = this.#tokens;
    const token = tokens.peek();
    if (token.kind === "string") return this.#scope.string(this.stringBytes(), token);
    if (token.kind === "character") return constant(characterOf(tokens.next()), token);
    if (token.kind === "name" && !KEYWORDS.includes(token.text)) return this.#named(tokens.next());
    if (token.kind === "number") {
      const { value, unsigned } = integerOf(tokens.next());
      return constant(value, token, unsigned ? UNSIGNED : INT);
    }
    if (!tokens.accept("(")) tokens.fail("a value");
    const value = this.expression();
    tokens.expect(")");
    return value;
  }

  #named(name: Token): Expression {
    const meaning = this.#scope.find(name.text);
    switch (meaning?.kind) {
      case "constant":
        return constant(meaning.value, name, meaning.type);
      case "variable":
        return variableAt(meaning.address, meaning.type, name);
      case "live":
        return this.#call(meaning.callee, [], name);
      case "function": {
        this.#tokens.expect("(");
        const values = this.#tokens.list(")", () => this.assignment());
        return this.#call(meaning.callee, values, name);
      }
      case "type":
        throw new ScriptError(`${name.text} is a type, and a value is needed here.`, name);
      default:
        throw this.#unknown(name);
    }
  }

  #unknown(name: Token): ScriptError {
    if (NOT_IN_SCRIPTS.includes(name.text)) return new ScriptError(`Scripts have no ${name.text}.`, name);
    const error = this.#scope.unknown(name);
    if (!this.#tokens.at("=")) return error;
    return new ScriptError(`${error.reason} A variable needs a declaration, like ${quote(`int ${name.text};`)}.`, name);
  }

  #call(callee: Signature, values: Expression[], name: Token): Expression {
    checkArguments(callee, values, name);
    if (!this.called.has(callee)) this.called.set(callee, name);
    return { kind: "call", at: name, type: callee.returns, callee, values, text: this.#tokens.textFrom(name) };
  }
}
