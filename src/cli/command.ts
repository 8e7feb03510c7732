// The command line. Each subcommand's code is loaded only when it runs.
import { createRequire } from "node:module";
import { Command, type CommanderError, Option } from "commander";
import { ENCODINGS } from "../art/encoding.js";
import { FONT_NAMES } from "../art/fonts.js";
import { DIALECT_NAMES } from "../curses/dialects.js";
import { EXIT, Failure } from "./failure.js";
import { type MachineFlags, machineOptions, screenOptions, seconds, wholeNumber, withBlink } from "./flags.js";
import { INPUT_KINDS } from "./input-kind.js";

const { version, description } = createRequire(import.meta.url)("../../package.json");

const DEFAULT_PORT = 8486;

const EXAMPLES = `
Examples:
  vgacurses verify
  vgacurses render hello.c -o hello.gif --aspect
  vgacurses render logo.ans -o logo.png --dots 8 --ice
  vgacurses run -o box.png -- dialog --msgbox Hello 7 30
  vgacurses serve`;

const KEYS_HELP = `
Keys are text, names in angle brackets and C escapes:
  --keys 'yes<Tab><Down><Enter>'    --keys '\\e[A<Ctrl-C>'    --keys Down Enter`;

/** Commander has printed any help by now. Its errors are printed like all others, on one line. */
function toFailure({ code, exitCode, message }: CommanderError): never {
  if (exitCode === 0) throw new Failure("", EXIT.ok);
  const line = message.replace(/^error: (.)/, (_, first) => first.toUpperCase()).replace("\n(", " (");
  throw new Failure(code === "commander.help" ? "" : line, EXIT.usage);
}

function withOptions(command: Command, options: Option[]): Command {
  for (const option of [...options, ...machineOptions()]) command.addOption(option);
  return command.version(version);
}

/** Flags count wherever they stand, and those after the subcommand win. */
function flagsOf<Flags extends MachineFlags>(command: Command): Flags {
  return withBlink({ ...command.parent?.opts(), ...command.opts() }) as Flags;
}

function addVerify(command: Command): void {
  withOptions(command, [new Option("--json", "print the results as JSON")])
    .description("run each caveat on each card, and judge it by its pixels")
    .action(async () => (await import("./verify.js")).verify(flagsOf(command)));
}

function addRender(command: Command): void {
  withOptions(command, [
    new Option("-o, --output <file>", "the .png or .gif to write (required)"),
    new Option("--as <kind>", "what the file is, in place of a guess").choices(INPUT_KINDS),
    ...screenOptions(),
    new Option("--no-aspect", "art: square dots, whatever SAUCE says"),
    new Option("--font <name>", "art: the font, whatever SAUCE says").choices(FONT_NAMES),
    new Option("--encoding <name>", "art, script: the encoding, if it has no byte order mark").choices(ENCODINGS),
    new Option("--dialect <name>", "script: the curses to behave like").choices(DIALECT_NAMES),
    new Option("--onlcr", "stream: a line feed also returns the carriage"),
    new Option("--no-onlcr", "stream: a line feed only moves down"),
  ])
    .description("draw a script, a captured terminal stream or text art")
    .usage("[options] <file> -o <output>")
    .argument("<file>", "the file to draw, or - for standard input")
    .action(async (file) => (await import("./render.js")).render(file, flagsOf(command)));
}

function addRun(command: Command): void {
  withOptions(command, [
    new Option("-o, --output <file>", "the .png or .gif to write"),
    new Option("--keys <keys...>", "what to type once the program has drawn its screen"),
    new Option("--seconds <n>", "end the program after this long, and not when it falls quiet").argParser(seconds),
    new Option("--json", "print the report, with the screen's text, as JSON"),
    ...screenOptions(),
  ])
    .description("run a real program on the emulated Linux console")
    .usage("[options] -- <program> [arguments...]")
    .argument("[program]", "found on PATH, and started without a shell")
    .argument("[arguments...]", "passed on as they are")
    .passThroughOptions()
    .addHelpText("after", KEYS_HELP)
    .action(async (program, args) => (await import("./run/run.js")).run(program, args, flagsOf(command)));
}

function addServe(command: Command): void {
  withOptions(command, [
    new Option("--port <n>", "the port, or 0 for any free one").argParser(wholeNumber(0, 0xffff)).default(DEFAULT_PORT),
  ])
    .description("serve the exhibit to this computer alone")
    .argument("[curator]", "a curator's JSON file, or the folder that holds it with its scripts and art")
    .action(async (curator) => (await import("./serve.js")).serve(curator, flagsOf(command)));
}

export function createCommand(): Command {
  const program = withOptions(new Command("vgacurses"), [])
    .description(description)
    .enablePositionalOptions()
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .configureOutput({ outputError: () => undefined })
    .exitOverride(toFailure)
    .addHelpText("after", EXAMPLES);
  addVerify(program.command("verify"));
  addRender(program.command("render"));
  addRun(program.command("run"));
  addServe(program.command("serve"));
  return program;
}
