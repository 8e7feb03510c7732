// Parses declarations of variables, arrays, enums, typedefs and functions.
import { quote, ScriptError } from "../error.js";
import { LIMITS } from "../limits.js";
import { type ExpressionParser, KEYWORDS } from "./expressions.js";
import type { Token } from "./lexer.js";
import { assign, constant, element, variableAt } from "./operators.js";
import type { Scope } from "./scope.js";
import { type Expression, isScriptFunction, type ScriptFunction, type Statement } from "./syntax.js";
import type { Tokens } from "./tokens.js";
import { parseBaseType, parseStars, startsType } from "./type-names.js";
import { cellsOf, describe, INT, pointerTo, type Type } from "./types.js";

type Initializer = Expression | Initializer[];

/** The length of `a[]`, until its initializer gives one. */
const UNKNOWN_LENGTH = 0;

function initialize(variable: Expression, initializer: Initializer): Statement[] {
  const { at, type } = variable;
  if (!Array.isArray(initializer)) {
    // As in `int grid[9][9] = {0}`: it is zero already.
    if (initializer.kind === "constant" && initializer.value === 0) return [];
    if (type.kind === "array") throw new ScriptError("The values of an array go in braces.", initializer.at);
    return [{ kind: "expression", value: assign("", variable, initializer) }];
  }
  const length = type.kind === "array" ? type.length : 1;
  if (initializer.length > length) throw new ScriptError(`There is room for only ${length} here.`, at);
  return initializer.flatMap((item, n) =>
    initialize(type.kind === "array" ? element(variable, constant(n, at), at) : variable, item),
  );
}

export class DeclarationParser {
  /** What initializes the static variables of functions, once. */
  readonly statics: Statement[] = [];
  readonly #tokens: Tokens;
  readonly #scope: Scope;
  readonly #expressions: ExpressionParser;
  readonly #functionBody: () => Statement;

  constructor(tokens: Tokens, scope: Scope, expressions: ExpressionParser, functionBody: () => Statement) {
    this.#tokens = tokens;
    this.#scope = scope;
    this.#expressions = expressions;
    this.#functionBody = functionBody;
  }

  declaration(): Statement {
    const tokens = this.#tokens;
    const { type: base, words } = parseBaseType(tokens, this.#scope);
    if (tokens.accept("enum")) this.#enumeration();
    const body: Statement[] = [];
    while (!tokens.accept(";")) {
      const pointed = parseStars(tokens, base);
      const name = this.#name();
      if (tokens.accept("(")) {
        if (this.#function(name, pointed)) break;
      } else if (words.includes("typedef")) this.#scope.define(name, { kind: "type", type: this.#dimensions(pointed) });
      else {
        const lasting = words.includes("static");
        (lasting ? this.statics : body).push(this.#variable(name, this.#dimensions(pointed), lasting));
      }
      if (!tokens.at(";") && !tokens.accept(",")) tokens.fail('";"');
    }
    return { kind: "block", body };
  }

  #name(): Token {
    const { kind, text } = this.#tokens.peek();
    return kind === "name" && !KEYWORDS.includes(text) ? this.#tokens.next() : this.#tokens.fail("a name");
  }

  #constant(): number {
    const value = this.#expressions.assignment();
    if (value.kind !== "constant") throw new ScriptError("This must be a constant: a number or a #define.", value.at);
    return value.value;
  }

  #enumeration(): void {
    const tokens = this.#tokens;
    if (!tokens.at("{")) this.#name();
    if (!tokens.accept("{")) return;
    let next = 0;
    tokens.list("}", () => {
      const name = this.#name();
      if (tokens.accept("=")) next = this.#constant();
      this.#scope.define(name, { kind: "constant", type: INT, value: next++ | 0 });
    });
  }

  #dimensions(item: Type): Type {
    const tokens = this.#tokens;
    const open = tokens.accept("[");
    if (!open) return item;
    const length = tokens.at("]") ? undefined : this.#constant();
    tokens.expect("]");
    const to = tokens.nested(() => this.#dimensions(item));
    if ((length ?? 1) < 1 || cellsOf(to) === 0 || (length ?? 1) * cellsOf(to) > LIMITS.memoryCells) {
      throw new ScriptError(`An array must have from 1 to ${LIMITS.memoryCells} elements.`, open);
    }
    return { kind: "array", to, length: length ?? UNKNOWN_LENGTH };
  }

  #variable(name: Token, declared: Type, lasting: boolean): Statement {
    if (declared.kind === "void" || declared.kind === "window") {
      throw new ScriptError(`${quote(name.text)} needs a "*" before it.`, name);
    }
    const initializer = this.#tokens.accept("=") && this.#initializer(declared);
    let type = declared;
    if (type.kind === "array" && type.length === UNKNOWN_LENGTH) {
      if (!Array.isArray(initializer)) throw new ScriptError(`${quote(name.text)} needs a length.`, name);
      type = { ...type, length: initializer.length };
    }
    const address = this.#scope.allocate(type, name, lasting);
    this.#scope.define(name, { kind: "variable", type, address });
    const values = initializer ? initialize(variableAt(address, type, name), initializer) : [];
    return { kind: "block", body: [{ kind: "declare", address, type }, ...values] };
  }

  #initializer(type: Type): Initializer {
    const tokens = this.#tokens;
    const at = tokens.peek();
    if (type.kind === "array" && describe(type) === "a string" && at.kind === "string") {
      const bytes = this.#expressions.stringBytes();
      return (bytes.length === type.length && type.length > 0 ? bytes : [...bytes, 0]).map((byte) =>
        constant(byte, at),
      );
    }
    if (!tokens.accept("{")) return this.#expressions.assignment();
    return tokens.nested(() => tokens.list("}", () => this.#initializer(type.kind === "array" ? type.to : type)));
  }

  /** A prototype may leave out the name. */
  #parameter(): { name?: Token; type: Type } {
    const tokens = this.#tokens;
    if (!startsType(tokens.peek(), this.#scope)) tokens.fail("a type");
    const { type: base } = parseBaseType(tokens, this.#scope);
    if (tokens.accept("enum")) this.#name();
    const pointed = parseStars(tokens, base);
    const name = tokens.peek().kind === "name" ? this.#name() : undefined;
    const type = this.#dimensions(pointed);
    return { name, type: type.kind === "array" ? pointerTo(type.to) : type };
  }

  /** Gives true if it had a body. */
  #function(name: Token, returns: Type): boolean {
    const [tokens, scope] = [this.#tokens, this.#scope];
    const declared = tokens.list(")", () => this.#parameter()).filter(({ type }) => type.kind !== "void");
    const parameters = declared.map(({ name, type }, n) => ({ name: name?.text ?? `${n + 1}`, type }));
    const earlier = scope.find(name.text);
    const known = earlier?.kind === "function" ? earlier.callee : undefined;
    if (known && !tokens.at("{")) return false;
    const prototype = known && isScriptFunction(known) && !known.body ? known : undefined;
    if (prototype && prototype.parameters.length !== parameters.length) {
      throw new ScriptError(`The parameters of ${name.text} differ from those of its prototype.`, name);
    }
    const callee: ScriptFunction = prototype ?? { name: name.text, parameters, returns, frameCells: 0 };
    if (!prototype) scope.define(name, { kind: "function", callee });
    if (!tokens.at("{")) return false;
    if (scope.function) throw new ScriptError(`A "}" is missing before the function ${name.text}.`, name);
    scope.function = callee;
    callee.body = scope.within(() => {
      for (const parameter of declared) {
        const address = scope.allocate(parameter.type, name);
        if (parameter.name) scope.define(parameter.name, { kind: "variable", type: parameter.type, address });
      }
      return this.#functionBody();
    });
    scope.function = undefined;
    return true;
  }
}
