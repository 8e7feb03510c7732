export { attach, type V86Emulator } from "./attach.js";
