export { captureBlink } from "./capture.js";
export { encodeGif } from "./gif.js";
export { type ImageOptions, type Phase, type Picture, pictureOf } from "./picture.js";
export { encodePng } from "./png.js";
