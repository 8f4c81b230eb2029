import { readdirSync, readFileSync } from "node:fs";
import { defineConfig } from "tsdown";

/** Where `vite.config.ts` puts the site. */
const SITE = "node_modules/.site";
const MODULE = "virtual:site";

function siteAsModule(): string {
  const assets = readdirSync(`${SITE}/assets`).map((name) => {
    if (!/\.(js|css|svg)$/.test(name)) throw new Error(`The console serves no file of the type of ${name}`);
    return [`/assets/${name}`, readFileSync(`${SITE}/assets/${name}`, "utf8")];
  });
  // As one JSON text, which a host's bundler does not search for code to replace.
  return `export const page = ${JSON.stringify(readFileSync(`${SITE}/index.html`, "utf8"))};
    export const assets = new Map(JSON.parse(${JSON.stringify(JSON.stringify(assets))}));`;
}

export default defineConfig({
  entry: ["router/index.ts", "router/web.ts"],
  dts: true,
  fixedExtension: false,
  copy: [{ from: `${SITE}/licenses.txt`, to: "dist" }],
  plugins: [
    {
      name: "site",
      resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
      load: (id) => (id === `\0${MODULE}` ? siteAsModule() : undefined),
    },
  ],
});
