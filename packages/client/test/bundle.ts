import { fileURLToPath } from "node:url";
import { build } from "vite";

/** All of the built package with its dependencies, minified, as an app's bundler would ship it. */
export async function bundleClient({ external = [] } = {}) {
  const entry = fileURLToPath(new URL("../dist/index.js", import.meta.url));
  const lib = { entry, formats: ["iife"], name: "EcoIt" };
  const [{ output }] = await build({
    configFile: false,
    logLevel: "silent",
    build: { write: false, lib, rolldownOptions: { external } },
  });
  return output[0];
}
