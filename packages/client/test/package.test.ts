import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import ts from "typescript";
import { expect, test } from "vitest";
import { bundleClient } from "./bundle.ts";

const pathTo = (file) => fileURLToPath(new URL(file, import.meta.url));

test("the whole client is at most 20 kB gzipped, and holds no server code", async () => {
  const { code, moduleIds } = await bundleClient({ external: ["@simplewebauthn/browser"] });
  const bytes = gzipSync(code).length;
  console.log(`@eco-it/client: ${bytes} bytes gzipped`);
  expect(bytes).toBeLessThanOrEqual(20_000);
  expect(code).toMatch(/import\(.@simplewebauthn\/browser.\)/);
  expect(moduleIds.filter((id) => /\/(express|mongoose|zod|packages\/auth)\//.test(id))).toEqual([]);
});

test("the declarations import only tRPC and React", () => {
  const files = readdirSync(pathTo("../dist")).filter((name) => name.endsWith(".d.ts"));
  const imports = files.flatMap(
    (name) => ts.preProcessFile(readFileSync(pathTo(`../dist/${name}`), "utf8")).importedFiles,
  );
  expect(new Set(imports.map(({ fileName }) => fileName).filter((name) => !name.startsWith(".")))).toEqual(
    new Set(["@trpc/client", "@trpc/server", "react"]),
  );
});

test("right calls compile, and wrong input and unknown procedures do not", () => {
  const options = { strict: true, noEmit: true, skipLibCheck: true, types: [], module: ts.ModuleKind.NodeNext };
  const problems = ts.getPreEmitDiagnostics(ts.createProgram([pathTo("calls.ts")], options));
  expect(problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
});
