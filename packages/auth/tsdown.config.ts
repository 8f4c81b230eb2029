import { defineConfig } from "tsdown";

export default defineConfig({
  entry: ["src/index.ts", "src/web.ts", "src/next.ts", "src/sqlite.ts", "src/mongo.ts", "src/postgres.ts"],
  // They are optional peers with no range, since pnpm would install a listed one into this workspace.
  deps: { neverBundle: [/^next\//, "react"] },
  dts: true,
  fixedExtension: false,
});
