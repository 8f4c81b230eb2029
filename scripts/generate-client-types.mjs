// Prints the router's types, expanded, and each procedure's declared effect into the client, so that no server code
// reaches its users.
// With --check it writes nothing, and fails when the committed file is out of date.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { tsImport } from "tsx/esm/api";
import ts from "typescript";
import { ROOT } from "./workspace.mjs";

const SERVER_SOURCE = join(ROOT, "packages/auth/src");
const PROCEDURE_TYPES = {
  query: "TRPCQueryProcedure",
  mutation: "TRPCMutationProcedure",
  subscription: "TRPCSubscriptionProcedure",
};

const SOURCES = {
  AppRouter: "edges/trpc/app-router.ts",
  AuthErrorShape: "edges/trpc/errors.ts",
  ErrorCode: "base/errors.ts",
  LiveEvent: "parts/events/live-event.ts",
  Usuario: "parts/users/usuario.ts",
};

const { config } = ts.readConfigFile(join(ROOT, "tsconfig.base.json"), ts.sys.readFile);
const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT);
const files = Object.values(SOURCES).map((file) => join(SERVER_SOURCE, file));
const program = ts.createProgram(files, { ...options, typeRoots: [join(ROOT, "node_modules/@types")] });
const checker = program.getTypeChecker();

function exportedType(name) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(join(SERVER_SOURCE, SOURCES[name])));
  return checker.getDeclaredTypeOfSymbol(checker.tryGetMemberInModuleExports(name, module));
}

function member(type, ...path) {
  return path.reduce((owner, name) => checker.getTypeOfSymbol(owner.getProperty(name)), type);
}

function isUndefined(type) {
  return Boolean(type.flags & ts.TypeFlags.Undefined);
}

function printObject(type, printValue) {
  const properties = type.getProperties().map((property) => {
    const optional = property.flags & ts.SymbolFlags.Optional ? "?" : "";
    return `${property.name}${optional}: ${printValue(checker.getTypeOfSymbol(property))};`;
  });
  return `{\n${properties.join("\n")}\n}`;
}

/** Names for the types that recur, by their printed form. */
const names = new Map();

function print(type) {
  const text = expand(type);
  return names.get(text) ?? text;
}

function expand(type) {
  if (type.flags & ts.TypeFlags.Any) throw new Error("The router has a value of type any");
  if (type.isUnion()) {
    // Sorted, since the compiler orders a union by when it first met each member.
    const members = type.types.filter((part) => !isUndefined(part)).map(print);
    const isBoolean = members.includes("true") && members.includes("false");
    const merged = isBoolean ? [...members.filter((part) => part !== "true" && part !== "false"), "boolean"] : members;
    return merged.sort((a, b) => (a === "null") - (b === "null") || (a < b ? -1 : 1)).join(" | ");
  }
  if (type.flags & ts.TypeFlags.Void) return "undefined";
  if (checker.isArrayType(type)) return `Array<${print(checker.getTypeArguments(type)[0])}>`;
  if (type.symbol?.name === "AsyncIterable") return `AsyncIterable<${print(checker.getTypeArguments(type)[0])}>`;
  const isObject = type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection);
  if (!isObject) return checker.typeToString(type);
  const valueType = type.getStringIndexType();
  if (valueType && type.getProperties().length === 0) return `Record<string, ${print(valueType)}>`;
  // The key `fields` marks an input that takes the app's own.
  return printObject(type, print).replace(/fields\?: (undefined)?;\n(.*)/s, "$2 & Partial<Fields>");
}

function printRoute(type) {
  if (!type.getProperty("_def")) return printObject(type, printRoute);
  const [inputType, outputType] = ["input", "output"].map((side) => member(type, "_def", "$types", side));
  const input =
    inputType.isUnion() && inputType.types.some(isUndefined) ? `${print(inputType)} | undefined` : print(inputType);
  const procedureType = PROCEDURE_TYPES[member(type, "_def", "type").value];
  return `${procedureType}<{\ninput: ${input}; output: ${print(outputType)}; meta: object }>`;
}

const aliases = ["Usuario", "LiveEvent", "ErrorCode", "AuthErrorShape"].map((name) => {
  const text = expand(exportedType(name));
  names.set(text, name);
  return `export type ${name} = ${text}${name === "Usuario" ? " & Fields" : ""};`;
});

const NOTICE = "// Generated from the server's router by `npm run generate`. Do not edit.";

const types = `${NOTICE}
import type { TRPCBuiltRouter, ${Object.values(PROCEDURE_TYPES).sort()} } from "@trpc/server";
import type { Fields } from "./register.ts";

${aliases.join("\n\n")}

export type AppRouter = TRPCBuiltRouter<
  { ctx: object; meta: object; errorShape: AuthErrorShape; transformer: false },
  ${printRoute(member(exportedType("AppRouter"), "_def", "record"))}
>;
`;

const { PROCEDURES } = await tsImport(`../packages/auth/src/${SOURCES.AppRouter}`, import.meta.url);
const effects = `${NOTICE}

/** What the success of a procedure means for the session. */
export const EFFECTS: Record<string, "signs-in" | "signs-out" | "edits-own-user" | undefined> =
  ${JSON.stringify(Object.fromEntries([...PROCEDURES].map(([path, { _def }]) => [path, _def.meta.effect])), null, 2)};
`;

for (const [name, source] of Object.entries({ "router-types.ts": types, "procedure-effects.ts": effects })) {
  const target = `packages/client/src/${name}`;
  const biome = ["node_modules/@biomejs/biome/bin/biome", "format", `--stdin-file-path=${target}`];
  const formatted = execFileSync(process.execPath, biome, { cwd: ROOT, input: source, encoding: "utf8" });
  if (!process.argv.includes("--check")) {
    writeFileSync(join(ROOT, target), formatted);
  } else if (readFileSync(join(ROOT, target), "utf8") !== formatted) {
    console.error(`${target} does not match the server's router. Run: npm run generate`);
    process.exit(1);
  }
}
