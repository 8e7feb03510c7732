// Parses statements, and so a whole script.
import { ScriptError } from "../error.js";
import { DeclarationParser } from "./declarations.js";
import { ExpressionParser } from "./expressions.js";
import type { Token } from "./lexer.js";
import { constant } from "./operators.js";
import type { Scope } from "./scope.js";
import { type Expression, isScriptFunction, type Program, type Statement, type Switch } from "./syntax.js";
import type { Tokens } from "./tokens.js";
import { startsType } from "./type-names.js";
import { INT } from "./types.js";

export class StatementParser {
  readonly #tokens: Tokens;
  readonly #scope: Scope;
  readonly #expressions: ExpressionParser;
  readonly #declarations: DeclarationParser;
  /** The loops and switches around the statement being parsed. */
  readonly #enclosing: ("loop" | "switch")[] = [];

  readonly #forms = new Map<string, (first: Token) => Statement>([
    [";", () => ({ kind: "block", body: [] })],
    ["{", (open) => ({ kind: "block", body: this.#block(open) })],
    ["if", () => this.#if()],
    ["while", () => ({ kind: "loop", test: this.#condition(), body: this.#loopBody() })],
    ["do", () => this.#do()],
    ["for", (first) => this.#scope.within(() => this.#for(first))],
    ["switch", () => this.#switch()],
    ["break", (first) => this.#jump("break", first)],
    ["continue", (first) => this.#jump("continue", first)],
    ["return", (first) => ({ kind: "return", value: this.#upTo(";") ?? constant(0, first) })],
  ]);

  constructor(tokens: Tokens, scope: Scope) {
    this.#tokens = tokens;
    this.#scope = scope;
    this.#expressions = new ExpressionParser(tokens, scope);
    this.#declarations = new DeclarationParser(tokens, scope, this.#expressions, () => this.#statement());
  }

  program(): Program {
    const body: Statement[] = [];
    while (this.#tokens.peek().kind !== "end") body.push(this.#statement());
    const uses = new Set<string>();
    for (const [callee, at] of this.#expressions.called) {
      if (!isScriptFunction(callee)) uses.add(callee.name);
      else if (!callee.body) throw new ScriptError(`${callee.name} is declared but never defined.`, at);
    }
    const main = this.#scope.find("main");
    if (main?.kind === "function" && isScriptFunction(main.callee)) {
      const at = this.#tokens.peek();
      // argc is 1, and argv is null.
      const values = main.callee.parameters.map((_, n) => constant(Number(n === 0), at));
      body.push({ kind: "return", value: { kind: "call", at, type: INT, callee: main.callee, values, text: "" } });
    }
    return { body: { kind: "block", body: [...this.#declarations.statics, ...body] }, data: this.#scope.data, uses };
  }

  #statement(): Statement {
    const tokens = this.#tokens;
    return tokens.nested(() => {
      const form = this.#forms.get(tokens.peek().text);
      return form ? form(tokens.next()) : this.#simple();
    });
  }

  /** A declaration or an expression, with its semicolon. */
  #simple(): Statement {
    // Older programs leave out the type of main.
    const bareMain = this.#tokens.at("main") && !this.#scope.find("main");
    if (bareMain || startsType(this.#tokens.peek(), this.#scope)) return this.#declarations.declaration();
    const value = this.#upTo(";");
    return value ? { kind: "expression", value } : { kind: "block", body: [] };
  }

  /** An expression that may be left out. */
  #upTo(close: string): Expression | undefined {
    const value = this.#tokens.at(close) ? undefined : this.#expressions.expression();
    this.#tokens.expect(close);
    return value;
  }

  /** `label` may take something other than a statement, and gives true if it did. */
  #block(open: Token, label?: (index: number) => boolean): Statement[] {
    return this.#scope.within(() => {
      const body: Statement[] = [];
      while (!this.#tokens.accept("}")) {
        if (this.#tokens.peek().kind === "end") throw new ScriptError('This "{" is never closed.', open);
        if (!label?.(body.length)) body.push(this.#statement());
      }
      return body;
    });
  }

  #condition(): Expression {
    this.#tokens.expect("(");
    const test = this.#expressions.expression();
    this.#tokens.expect(")");
    return test;
  }

  #if(): Statement {
    const [test, yes] = [this.#condition(), this.#statement()];
    return { kind: "if", test, yes, no: this.#tokens.accept("else") && this.#statement() };
  }

  #loopBody(): Statement {
    this.#enclosing.push("loop");
    const body = this.#statement();
    this.#enclosing.pop();
    return body;
  }

  #do(): Statement {
    const body = this.#loopBody();
    this.#tokens.expect("while");
    const test = this.#condition();
    this.#tokens.expect(";");
    return { kind: "loop", test, body, bodyFirst: true };
  }

  #for(first: Token): Statement {
    this.#tokens.expect("(");
    const start = this.#simple();
    const test = this.#upTo(";") ?? constant(1, first);
    const step = this.#upTo(")");
    return { kind: "block", body: [start, { kind: "loop", test, step, body: this.#loopBody() }] };
  }

  #switch(): Statement {
    const tokens = this.#tokens;
    const value = this.#condition();
    const labels: Switch["labels"][number][] = [];
    this.#enclosing.push("switch");
    const body = this.#block(tokens.expect("{"), (index) => {
      if (tokens.accept("case")) labels.push({ value: this.#expressions.assignment(), index });
      else if (tokens.accept("default")) labels.push({ index });
      else return false;
      tokens.expect(":");
      return true;
    });
    this.#enclosing.pop();
    return { kind: "switch", value, labels, body };
  }

  #jump(kind: "break" | "continue", at: Token): Statement {
    if (!this.#enclosing.some((around) => around === "loop" || kind === "break")) {
      throw new ScriptError(`This ${kind} is not inside a loop.`, at);
    }
    this.#tokens.expect(";");
    return { kind };
  }
}
