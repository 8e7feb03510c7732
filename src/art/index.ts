export type { Art, ArtFont, ArtOptions, Sauce } from "./art.js";
export { ArtError } from "./limits.js";
export { parseArt } from "./parse.js";
export { type ArtPicture, renderArt } from "./render.js";
export { ArtViewer, type ViewerOptions } from "./viewer.js";
