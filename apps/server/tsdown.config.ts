import { realpathSync } from "node:fs";
import { defineConfig } from "tsdown";

const TRPC = realpathSync("node_modules/@trpc/server");
const SWAGGER_FILES = [
  "swagger-ui.css",
  "swagger-ui-bundle.js",
  "swagger-ui-bundle.js.LICENSE.txt",
  "LICENSE",
  "NOTICE",
];

// The workspace's own code is bundled in, so the command also installs from a git URL.
export default defineConfig({
  entry: ["src/cli.ts"],
  fixedExtension: false,
  dts: false,
  // tRPC is built from the source in its package. Its own build replaces object spread with a helper for old
  // runtimes, which took over a fifth of a guarded request.
  alias: { "@trpc/server": `${TRPC}/src` },
  deps: { onlyBundle: ["@trpc/server"] },
  copy: [
    { from: "../console/dist/licenses.txt", to: "dist", rename: "console.LICENSES.txt" },
    { from: `${TRPC}/LICENSE`, to: "dist", rename: "trpc.LICENSE.txt" },
    { from: ["viewer/*", ...SWAGGER_FILES.map((name) => `node_modules/swagger-ui-dist/${name}`)], to: "dist/viewer" },
  ],
});
