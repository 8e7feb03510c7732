// vgacurses serve
import { once } from "node:events";
import { createReadStream } from "node:fs";
import { readdir, readFile, realpath, stat } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse, STATUS_CODES } from "node:http";
import type { AddressInfo } from "node:net";
import { basename, dirname, join, relative } from "node:path";
import { pipeline } from "node:stream/promises";
import { cannot } from "./failure.js";
import type { MachineFlags } from "./flags.js";
import { print } from "./print.js";

export interface ServeFlags extends MachineFlags {
  port: number;
}

/** A curator's file, and the folder that is served with it, with links followed. */
interface Curator {
  readonly folder: string;
  readonly file: string;
}

interface Site {
  readonly page: Buffer;
  readonly curator: Curator | undefined;
  /** The page's URL options that the command line sets. */
  readonly options: Readonly<Record<string, string | boolean>>;
}

const PAGE = new URL("../exhibit/index.html", import.meta.url);
const LOOPBACK = "127.0.0.1";
/** Any other name is a web site that has pointed its own at this computer. */
const OWN_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;
/** A part of a path that is hidden, or that leads up. */
const DOTTED = /(^|[\\/])\./;
const JSON_NAME = /\.json$/i;
const HEADERS = { "Cache-Control": "no-cache", "X-Content-Type-Options": "nosniff" } as const;

/** The plain file that a URL's path names, if it is inside the folder once links are followed. */
async function fileIn(folder: string, urlPath: string): Promise<string | undefined> {
  try {
    const file = await realpath(join(folder, decodeURIComponent(urlPath)));
    const inside = relative(folder, file);
    return join(folder, inside) === file && !DOTTED.test(inside) && (await stat(file)).isFile() ? file : undefined;
  } catch {
    return undefined;
  }
}

/** The site's options that an address has no word of its own on. */
function optionsToAdd({ options }: Site, given: URLSearchParams): [name: string, value: string | boolean][] {
  return Object.entries(options).filter(([name]) => !given.has(name) && !(name === "blink" && given.has("ice")));
}

async function answer(site: Site, request: IncomingMessage, response: ServerResponse): Promise<unknown> {
  const { page, curator } = site;
  const start = (status: number, type: string): ServerResponse =>
    response.writeHead(status, { ...HEADERS, "Content-Type": type });
  const refuse = (status: number): unknown => start(status, "text/plain").end(STATUS_CODES[status]);
  if (!OWN_HOST.test(request.headers.host ?? "")) return refuse(403);
  response.setHeader("Allow", "GET, HEAD");
  if (request.method !== "GET" && request.method !== "HEAD") return refuse(405);
  const { pathname, searchParams } = new URL(request.url ?? "/", `http://${LOOPBACK}`);
  if (pathname === "/" || pathname === "/index.html") {
    const missing = optionsToAdd(site, searchParams);
    if (missing.length === 0) return start(200, "text/html; charset=utf-8").end(page);
    for (const [name, value] of missing) searchParams.set(name, String(value));
    return response.writeHead(302, { Location: `/?${searchParams}` }).end();
  }
  const file = curator && (await fileIn(curator.folder, pathname));
  if (!file) return refuse(404);
  // The page fetches these as data. None is ever served as something that a browser would run.
  return pipeline(createReadStream(file), start(200, "application/octet-stream"));
}

/** `name` is a curator's file, or a folder in which that is the only JSON file. */
async function findCurator(name: string): Promise<Curator> {
  try {
    const path = await realpath(name);
    if ((await stat(path)).isFile() && JSON_NAME.test(path)) return { folder: dirname(path), file: basename(path) };
    const files = (await readdir(path)).filter((file) => JSON_NAME.test(file) && !DOTTED.test(file));
    if (files.length === 1) return { folder: path, file: files[0] };
    throw new Error(files.length > 1 ? "it has several .json files, so name the curator's" : "it has no .json file");
  } catch (error) {
    throw cannot(`serve ${name}`, error);
  }
}

export async function serve(name: string | undefined, { port, ...machine }: ServeFlags): Promise<void> {
  const curator = name === undefined ? undefined : await findCurator(name);
  const page = await readFile(PAGE).catch((error) => {
    throw cannot("read the exhibit, which `npm run build` makes", error);
  });
  const options = { ...machine, ...(curator && { curator: encodeURIComponent(curator.file) }) };
  const server = createServer((request, response) => {
    answer({ page, curator, options }, request, response).catch(() => response.destroy());
  });
  await once(server.listen(port, LOOPBACK), "listening").catch((error) => {
    throw cannot(`listen on port ${port} (--port picks another)`, error);
  });
  print(`The exhibit is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`, "Ctrl-C stops it.");
}
