import { readFileSync, writeFileSync } from "node:fs";
import { defineConfig } from "tsdown";

const readStyles = (name: string): string => readFileSync(`src/styles/${name}`, "utf8");

export default defineConfig({
  entry: ["src/index.ts"],
  platform: "neutral",
  dts: true,
  // One file for each module, so that a host's bundler leaves out the screens that its page does not use.
  unbundle: true,
  onSuccess: () => {
    writeFileSync(
      "dist/styles.css",
      readStyles("index.css").replace(/@import "(.*)";/g, (_line, name) => readStyles(name)),
    );
    // TypeScript 6 refuses an import that has no declaration, even that of a style sheet.
    writeFileSync("dist/styles.css.d.ts", "export {};\n");
  },
});
