import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import express, { type RequestHandler, Router } from "express";
import helmet from "helmet";

/** The build puts these folders beside the bundled command. */
const CONSOLE_FOLDER = fileURLToPath(new URL("console", import.meta.url));
const VIEWER_FOLDER = fileURLToPath(new URL("viewer", import.meta.url));

function pageHeaders(directives: Record<string, string[]> = {}): RequestHandler {
  return helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: ["'none'"],
        scriptSrc: ["'self'"],
        styleSrc: ["'self'"],
        imgSrc: ["'self'"],
        connectSrc: ["'self'"],
        formAction: ["'self'"],
        baseUri: ["'none'"],
        frameAncestors: ["'none'"],
        ...directives,
      },
    },
    // The server sets it on every reply, where BACK_URL is https.
    strictTransportSecurity: false,
    xFrameOptions: { action: "deny" },
  });
}

/** A page's files name its assets from `./`, and it is served at other depths, and under a proxy's path. */
function pageAt(folder: string, base: string, cacheControl: string): RequestHandler {
  const escaped = base.replace(/[^\w/%.~-]/g, (character) => `&#${character.charCodeAt(0)};`);
  const html = readFileSync(`${folder}/index.html`, "utf8").replaceAll('="./', () => `="${escaped}/`);
  return (_req, res) => res.set("Cache-Control", cacheControl).send(html);
}

/** Swagger UI, which draws its icons from data URLs. */
export function viewerPages(base: string): Router {
  const noStore = { cacheControl: false, setHeaders: (res: express.Response) => res.set("Cache-Control", "no-store") };
  return Router()
    .use(pageHeaders({ imgSrc: ["'self'", "data:"] }))
    .get("/", pageAt(VIEWER_FOLDER, base, "no-store"))
    .use(express.static(VIEWER_FOLDER, { ...noStore, index: false, redirect: false }));
}

/** The console routes in the browser, so any path that names no file gets its one page. */
export function consolePages(base: string): Router {
  return Router()
    .use(pageHeaders())
    .use("/assets", express.static(`${CONSOLE_FOLDER}/assets`, { immutable: true, maxAge: "1y", redirect: false }))
    .get(/^[^.]*$/, pageAt(CONSOLE_FOLDER, base, "no-cache"));
}
