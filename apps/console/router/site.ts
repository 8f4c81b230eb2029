import { assets, page } from "virtual:site";
import helmet from "helmet";
import type { SiteSettings } from "../src/site-settings.ts";
import type { ConsoleOptions } from "./options.ts";

export interface Reply {
  headers: Record<string, string>;
  body: string;
}

const TYPES: Record<string, string> = { js: "text/javascript", css: "text/css", svg: "image/svg+xml" };

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** helmet is middleware, so it runs once here on a stand-in that collects what it sets. */
function securityHeaders(api: string): Reply["headers"] {
  const [self, none] = ["'self'", "'none'"];
  const connectSrc = URL.canParse(api) ? [self, new URL(api).origin] : self;
  const setAll = helmet({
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
    xPoweredBy: false,
  });
  const headers = new Map<string, string>();
  Reflect.apply(setAll, undefined, [{}, { setHeader: headers.set.bind(headers) }, () => {}]);
  return Object.fromEntries(headers);
}

/**
 * Gives the reply for a path below `prefix`, or undefined where there is none. The console routes in the browser, so any
 * path that names no file gets its one page. The build puts the files into this code, so none is read at run time.
 */
export function createSite(options: ConsoleOptions): (prefix: string, path: string) => Reply | undefined {
  const { appName, askForProfile = true, proxyPath = "" } = options;
  const outside = proxyPath.replace(/\/$/, "");
  const api = (options.api.startsWith("/") ? outside + options.api : options.api).replace(/\/$/, "");
  const pageHeaders = {
    ...securityHeaders(api),
    "Content-Type": "text/html; charset=utf-8",
    "Cache-Control": "no-cache",
  };

  return (prefix, path) => {
    const asset = assets.get(path);
    if (asset !== undefined) {
      const type = `${TYPES[path.slice(path.lastIndexOf(".") + 1)]}; charset=utf-8`;
      return { headers: { "Content-Type": type, "Cache-Control": "public, max-age=31536000, immutable" }, body: asset };
    }
    if (path.includes(".")) return undefined;
    const settings: SiteSettings = { base: outside + prefix, api, appName, askForProfile };
    const body = page
      .replaceAll('="./', () => `="${escaped(settings.base)}/`)
      .replace('content="{}"', () => `content="${escaped(JSON.stringify(settings))}"`);
    return { headers: pageHeaders, body };
  };
}
