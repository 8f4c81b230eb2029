import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

test("teamProcedure types with a host's own input, and a misspelt permission does not compile", () => {
  const path = fileURLToPath(new URL("teams-typed-host.ts", import.meta.url));
  const program = ts.createProgram([path], {
    ...{ strict: true, noEmit: true, skipLibCheck: true, allowImportingTsExtensions: true, types: ["node"] },
    ...{ module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023 },
  });
  const problems = ts.getPreEmitDiagnostics(program, program.getSourceFile(path));
  expect(problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
});
