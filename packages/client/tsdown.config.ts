import { defineConfig } from "tsdown";

export default defineConfig({
  entry: ["src/index.ts", "src/react.ts", "src/server.ts"],
  platform: "neutral",
  dts: true,
});
