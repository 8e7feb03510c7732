// Node takes "printj" for CommonJS and bundlers take it for a module, so only this path imports alike in both.
declare module "printj/printj.mjs" {
  export { sprintf } from "printj";
}
