import { defineConfig } from "tsdown";

export default defineConfig({
  entry: ["src/index.ts", "src/web.ts", "src/next.ts", "src/sqlite.ts", "src/mongo.ts", "src/postgres.ts"],
  deps: {
    // They are optional peers with no range, since pnpm would install a listed one into this workspace.
    neverBundle: [/^next\//, "react"],
    // Loading zod's 95 files took a fifth of a cold start. The declarations still take their types from the package.
    onlyBundle: ["zod"],
    alwaysBundle: (id, importer) => id === "zod" && !importer?.endsWith(".d.ts"),
  },
  copy: [{ from: "node_modules/zod/LICENSE", to: "dist", rename: "zod.LICENSE.txt" }],
  dts: true,
  fixedExtension: false,
});
