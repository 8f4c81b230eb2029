import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import express, { type RequestHandler, type Router } from "express";
import helmet from "helmet";
import type { SiteSettings } from "../src/site-settings.ts";
import { type ConsoleOptions, checkOptions } from "./options.ts";

export type { ConsoleOptions };

/** The build puts it beside this file, here and in the bundled command. */
const SITE = fileURLToPath(new URL("site", import.meta.url));

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function securityHeaders(api: string): RequestHandler {
  const [self, none] = ["'self'", "'none'"];
  const connectSrc = URL.canParse(api) ? [self, new URL(api).origin] : self;
  return helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: none,
        scriptSrc: self,
        styleSrc: self,
        imgSrc: self,
        connectSrc,
        formAction: self,
        baseUri: none,
        frameAncestors: none,
      },
    },
    // It binds the whole host, which is not the console's to decide.
    strictTransportSecurity: false,
    xFrameOptions: { action: "deny" },
  });
}

/** The console, to mount under any prefix. It routes in the browser, so any path there that names no file gets its one page. */
export function consoleRouter(options: ConsoleOptions): Router {
  checkOptions(options);
  const { appName, askForProfile = true, proxyPath = "" } = options;
  const outside = proxyPath.replace(/\/$/, "");
  const api = (options.api.startsWith("/") ? outside + options.api : options.api).replace(/\/$/, "");
  const headers = securityHeaders(api);
  const page = readFileSync(`${SITE}/index.html`, "utf8");

  return express
    .Router()
    .use("/assets", express.static(`${SITE}/assets`, { immutable: true, maxAge: "1y", redirect: false }))
    .get(/^[^.]*$/, headers, (req, res) => {
      const settings: SiteSettings = { base: outside + req.baseUrl, api, appName, askForProfile };
      const html = page
        .replaceAll('="./', () => `="${escaped(settings.base)}/`)
        .replace('content="{}"', () => `content="${escaped(JSON.stringify(settings))}"`);
      res.set("Cache-Control", "no-cache").send(html);
    });
}
