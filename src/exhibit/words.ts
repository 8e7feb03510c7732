// The page's words, in English unless a curator has supplied others.
import { CAVEATS, type Caveat } from "../caveats/index.js";
import { ENGLISH } from "./english.js";

export type Captions = Readonly<Record<string, string>>;

/** The names that come from the caveats are known only once those have loaded. */
type Name = keyof typeof ENGLISH | `caveat.${string}.${string}`;

function captionsOf({ id, title, claim, hope, probes, scenes }: Caveat): [string, string][] {
  const captions = [
    ["title", title],
    ["claim", claim],
    ["hope", hope.caption],
    ...probes.map(({ label }, n) => [`cell${n + 1}`, label]),
    ...scenes.flatMap((scene) => [
      [`${scene.id}.title`, scene.title],
      [`${scene.id}.outcome`, scene.outcome],
    ]),
  ];
  return captions.map(([name, text]) => [`caveat.${id}.${name}`, text]);
}

export const DEFAULT_CAPTIONS: Captions = { ...Object.fromEntries(CAVEATS.flatMap(captionsOf)), ...ENGLISH };

let captions = DEFAULT_CAPTIONS;

/** For what is built from now on. */
export function useCaptions(own: Captions): void {
  captions = { ...DEFAULT_CAPTIONS, ...own };
}

/** A caption, with values in place of its {fields}. */
export function t(name: Name, values: Record<string, string | number> = {}): string {
  return captions[name].replace(/\{(\w+)\}/g, (field, key) => (Object.hasOwn(values, key) ? `${values[key]}` : field));
}
