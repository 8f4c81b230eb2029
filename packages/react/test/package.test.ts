import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { build, transform } from "esbuild";
import { expect, test } from "vitest";

const DIST = fileURLToPath(new URL("../dist", import.meta.url));

test("a page with only SignIn gains at most 25 kB gzipped, beyond React and the client", async () => {
  const { outputFiles } = await build({
    stdin: { contents: 'export { AuthProvider, SignIn } from "./index.js"; import "./styles.css";', resolveDir: DIST },
    external: ["react", "@eco-it/client"],
    bundle: true,
    minify: true,
    format: "esm",
    charset: "utf8",
    outdir: "page",
    write: false,
  });
  const [script, styles] = outputFiles.map(({ contents }) => gzipSync(contents).length);
  console.log(`@eco-it/react with SignIn: ${script} bytes of JavaScript and ${styles} of CSS, gzipped`);
  expect(script + styles).toBeLessThanOrEqual(25_000);
});

test("every selector of the stylesheet is inside .eco", async () => {
  const { code } = await transform(readFileSync(`${DIST}/styles.css`, "utf8"), { loader: "css", minify: true });
  const rules = code.replace(/@keyframes eco-[\w-]+\{([\w%,]+\{[^}]*\})*\}|@media[^{]*\{/g, "");
  // A comma inside parentheses does not start a new selector.
  const selectors = rules.match(/[^{}]+(?=\{)/g).flatMap((list) => list.replace(/\([^()]*\)/g, "").split(","));
  expect(selectors.length).toBeGreaterThan(50);
  // The dark theme asks about the root element, and still styles only `.eco`.
  expect(selectors.filter((selector) => !/^(:root\S* )?\.eco($|[ >](?![+~]))/.test(selector))).toEqual([]);
});
