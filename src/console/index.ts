export { LinuxConsole, type LinuxConsoleOptions } from "./linux-console.js";
