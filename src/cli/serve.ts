// vgacurses serve
import { once } from "node:events";
import { createReadStream } from "node:fs";
import { opendir, readFile, realpath, stat } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse, STATUS_CODES } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, relative } from "node:path";
import { pipeline } from "node:stream/promises";
import { cannot } from "./failure.js";
import type { MachineFlags } from "./flags.js";
import { print } from "./print.js";

export interface ServeFlags extends MachineFlags {
  port: number;
}

interface Site {
  readonly page: Buffer;
  /** With links followed. */
  readonly folder: string | undefined;
}

const PAGE = new URL("../exhibit/index.html", import.meta.url);
const LOOPBACK = "127.0.0.1";
/** Any other name is a web site that has pointed its own at this computer. */
const OWN_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;
/** A part of a path that is hidden, or that leads up. */
const DOTTED = /(^|[\\/])\./;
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

async function answer({ page, folder }: Site, request: IncomingMessage, response: ServerResponse): Promise<unknown> {
  const start = (status: number, type: string): ServerResponse =>
    response.writeHead(status, { ...HEADERS, "Content-Type": type });
  const refuse = (status: number): unknown => start(status, "text/plain").end(STATUS_CODES[status]);
  if (!OWN_HOST.test(request.headers.host ?? "")) return refuse(403);
  response.setHeader("Allow", "GET, HEAD");
  if (request.method !== "GET" && request.method !== "HEAD") return refuse(405);
  const [path] = (request.url ?? "/").split("?");
  if (path === "/" || path === "/index.html") return start(200, "text/html; charset=utf-8").end(page);
  const file = folder && (await fileIn(folder, path));
  if (!file) return refuse(404);
  // The page fetches these as data. None is ever served as something that a browser would run.
  const type = extname(file).toLowerCase() === ".json" ? "application/json" : "application/octet-stream";
  return pipeline(createReadStream(file), start(200, type));
}

async function openFolder(name: string): Promise<string> {
  try {
    await (await opendir(name)).close();
    return await realpath(name);
  } catch (error) {
    throw cannot(`serve ${name}`, error);
  }
}

export async function serve(folderName: string | undefined, flags: ServeFlags): Promise<void> {
  const folder = folderName === undefined ? undefined : await openFolder(folderName);
  const page = await readFile(PAGE).catch((error) => {
    throw cannot("read the exhibit, which `npm run build` makes", error);
  });
  const server = createServer((request, response) => {
    answer({ page, folder }, request, response).catch(() => response.destroy());
  });
  await once(server.listen(flags.port, LOOPBACK), "listening").catch((error) => {
    throw cannot(`listen on port ${flags.port} (--port picks another)`, error);
  });
  print(`The exhibit is at http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`, "Ctrl-C stops it.");
}
