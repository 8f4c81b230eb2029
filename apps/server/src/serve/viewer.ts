import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import express, { Router } from "express";
import helmet from "helmet";

/** The build puts it beside the bundled command. */
const FOLDER = fileURLToPath(new URL("viewer", import.meta.url));
const SELF = ["'self'"];
const NONE = ["'none'"];

/** Swagger UI, as seen from outside at `path`. */
export function viewerPages(path: string): Router {
  const html = readFileSync(`${FOLDER}/index.html`, "utf8").replaceAll(
    '="./',
    () => `="${path.replaceAll("&", "&amp;")}/`,
  );
  // Swagger UI draws its icons from data URLs.
  const directives = {
    defaultSrc: NONE,
    scriptSrc: SELF,
    styleSrc: SELF,
    imgSrc: [...SELF, "data:"],
    connectSrc: SELF,
    formAction: SELF,
    baseUri: NONE,
    frameAncestors: NONE,
  };
  // The server sets HSTS on every reply, where BACK_URL is https.
  const headers = helmet({
    contentSecurityPolicy: { useDefaults: false, directives },
    strictTransportSecurity: false,
    xFrameOptions: { action: "deny" },
  });
  const setHeaders = (res: express.Response): express.Response => res.set("Cache-Control", "no-store");
  return Router()
    .use(headers)
    .get("/", (_req, res) => setHeaders(res).send(html))
    .use(express.static(FOLDER, { cacheControl: false, setHeaders, index: false, redirect: false }));
}
