import { ScriptError } from "./error.js";
import { KEYWORDS } from "./language/expressions.js";
import { Preprocessor } from "./language/preprocessor.js";
import { Scope } from "./language/scope.js";
import { StatementParser } from "./language/statements.js";
import type { Program } from "./language/syntax.js";
import { Tokens } from "./language/tokens.js";
import { LIBRARY } from "./library/names.js";
import { MACROS } from "./library/prototypes.js";
import { LIMITS } from "./limits.js";

/** A byte order mark, and the Ctrl-Z with which DOS ends a file. */
const FILE_MARKS = ["\ufeff", "\x1a"] as const;

/** Throws a `ScriptError` for any mistake that shows without running, a misspelt name among them. */
export function parseScript(file: string): Program {
  if (file.length > LIMITS.sourceLength) {
    const reason = `The script has ${file.length} characters, and the limit is ${LIMITS.sourceLength}.`;
    throw new ScriptError(reason, { line: 1, column: 1 });
  }
  const source = file.slice(Number(file.startsWith(FILE_MARKS[0])), file.endsWith(FILE_MARKS[1]) ? -1 : undefined);
  const preprocessor = new Preprocessor();
  preprocessor.process(MACROS);
  const tokens = new Tokens(preprocessor.process(source), source);
  const scope = new Scope(LIBRARY, [...KEYWORDS, ...preprocessor.macros.keys()]);
  return new StatementParser(tokens, scope).program();
}
