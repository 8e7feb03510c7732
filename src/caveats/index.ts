// The i386/i486 caveats of curs_color(3X), as scripts. The page, the command and the tests all use this one set.
import { BLINK } from "./blink.js";
import { BROWN } from "./brown.js";
import type { Caveat } from "./caveat.js";
import { RGB } from "./rgb.js";

export { type Appearance, type Caveat, type Scene, type Setup, sceneFor, setupOf, USUAL_SETUP } from "./caveat.js";
export { type CellVerdict, describeAppearance, judge, type Verdict } from "./judge.js";

/** In the manual's order. */
export const CAVEATS: readonly Caveat[] = [BROWN, BLINK, RGB];
