// What scripts have besides curses' own routines: their start and end, time, the PC's ports, and a little of libc.

import { ERR, flash, OK } from "../../curses/index.js";
import { FLASH_MILLISECONDS } from "../../curses/terminals.js";
import { Bios } from "../../vga/index.js";
import { Fault } from "../error.js";
import { Halt, type Machine } from "./machine.js";
import { type Argument, prototype, type Routine, type Run } from "./routine.js";
import { formatText, readBytes, readText, toBytes } from "./text.js";

export const RAND_MAX = 0x7fff;
/** About one cycle of the ISA bus. The beam moves on by this much, so a loop that polls 3DAh ends. */
const PORT_NANOSECONDS = 1000;
const CARD_PORTS = { first: 0x3b0, last: 0x3df } as const;

function isCardPort(port: number): boolean {
  return port >= CARD_PORTS.first && port <= CARD_PORTS.last;
}

function readPort({ vga }: Machine, port: Argument): number {
  vga.advance(PORT_NANOSECONDS);
  return vga.readPort(port.value);
}

function writePort({ vga }: Machine, port: Argument, byte: Argument): number {
  if (isCardPort(byte.value) && !isCardPort(port.value)) {
    throw new Fault("The value and the port have changed places: outb(value, port), but outp(port, value).");
  }
  vga.advance(PORT_NANOSECONDS);
  vga.writePort(port.value, byte.value);
  return OK;
}

function writeWord(machine: Machine, port: Argument, word: Argument): number {
  writePort(machine, port, { ...word, value: word.value & 0xff });
  return writePort(machine, { ...port, value: port.value + 1 }, { ...word, value: (word.value >> 8) & 0xff });
}

function copy(machine: Machine, address: number, bytes: Uint8Array): number {
  machine.memory.writeWithZero(address, bytes);
  return bytes.length;
}

function convertCase(from: RegExp, convert: (letter: string) => string): Run {
  return (_, { value }) =>
    from.test(String.fromCharCode(value)) ? convert(String.fromCharCode(value)).charCodeAt(0) : value;
}

const nothing: Run = () => OK;

const RECORDED: Record<string, Run> = {
  // The screen is open before the first statement, and its picture outlasts the script.
  "window initscr()": ({ windows, screen }) => windows.handleOf(screen.stdscr),
  "endwin()": ({ windows }) => {
    windows.ended = true;
    return OK;
  },
  "bool isendwin()": ({ windows }) => Number(windows.ended),
  "exit(status)": () => {
    throw new Halt("finished");
  },

  "napms(ms)": (machine, ms) => machine.nap(ms.value),
  "usleep(microseconds)": (machine, time) => machine.nap(Math.ceil(time.value / 1000)),
  "sleep(seconds)": (machine, time) => machine.nap(time.value * 1000),
  "flash()": (machine) => (machine.inCurses(flash) === ERR ? ERR : machine.nap(FLASH_MILLISECONDS)),

  // As Linux has them, and then as DOS compilers did.
  "int inb(port)": readPort,
  "outb(value, port)": (machine, value, port) => writePort(machine, port, value),
  "outw(value, port)": (machine, value, port) => writeWord(machine, port, value),
  "int inp(port)": readPort,
  "outp(port, value)": writePort,
  "outpw(port, value)": writeWord,
  "int inportb(port)": readPort,
  "outportb(port, value)": writePort,
  "set_blink(bf)": ({ vga }, on) => {
    new Bios(vga).setBlink(on.value !== 0);
    return OK;
  },

  // A curses program's own output goes nowhere.
  "printf(fmt, ...)": nothing,
  "fprintf(stream, fmt, ...)": nothing,
  "puts(str)": nothing,
};

const UNRECORDED: Record<string, Run> = {
  "ioperm(from, count, on)": nothing,
  "iopl(level)": nothing,
  "string setlocale(category, str)": (machine) => machine.temporary(toBytes("C.UTF-8")),
  // There is no clock, so every run is the same.
  "int time(ptr)": () => 0,
  "srand(seed)": (machine, seed) => {
    machine.seed = seed.value;
    return OK;
  },
  // The generator that the C standard gives as an example.
  "int rand()": (machine) => {
    machine.seed = (Math.imul(machine.seed, 1103515245) + 12345) | 0;
    return (machine.seed >> 16) & RAND_MAX;
  },
  "int abs(n)": (_, n) => Math.abs(n.value),
  "int toupper(c)": convertCase(/[a-z]/, (letter) => letter.toUpperCase()),
  "int tolower(c)": convertCase(/[A-Z]/, (letter) => letter.toLowerCase()),
  "int atoi(str)": (machine, str) => Number.parseInt(readText(machine, str.value), 10) | 0,
  "chtype strlen(str)": (machine, str) => readBytes(machine, str.value).length,
  "int strcmp(str1, str2)": (machine, ...strings) => {
    const [a, b] = strings.map(({ value }) => readText(machine, value));
    return Number(a > b) - Number(a < b);
  },
  "string strcpy(buf, str)": (machine, buf, str) => {
    copy(machine, buf.value, readBytes(machine, str.value));
    return buf.value;
  },
  "string strcat(buf, str)": (machine, buf, str) => {
    copy(machine, buf.value + readBytes(machine, buf.value).length, readBytes(machine, str.value));
    return buf.value;
  },
  "int sprintf(buf, fmt, ...)": (machine, buf, ...args) => copy(machine, buf.value, toBytes(formatText(machine, args))),
  "int snprintf(buf, size, fmt, ...)": (machine, buf, size, ...args) => {
    const bytes = toBytes(formatText(machine, args));
    if (size.value > 0) copy(machine, buf.value, bytes.subarray(0, size.value - 1));
    return bytes.length;
  },
};

function routines(table: Record<string, Run>, recorded: boolean): Routine[] {
  return Object.entries(table).map(([text, run]) => ({ ...prototype(text), recorded, run }));
}

export const SYSTEM_ROUTINES: readonly Routine[] = [...routines(RECORDED, true), ...routines(UNRECORDED, false)];
