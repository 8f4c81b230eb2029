import { existsSync, readFileSync, statSync } from "node:fs";
import { describeError } from "@eco-it/auth/internal";
import { parse } from "dotenv";
import { decodeText } from "../encoding.ts";
import { doubtInFile } from "./ambiguous-secrets.ts";

const ASSIGNMENT = /^(?:export\s+)?([\w.-]+)(?:\s*=|:\s)\s*(.*)$/;

/** dotenv reads these lines without complaint, and not as their writer meant. No message quotes a value. */
function faultOf(line: string, isSetting: (name: string) => boolean): string | null {
  const [, name, value = ""] = ASSIGNMENT.exec(line) ?? [];
  const firstWord = /^(?:(?:export|set)\s+|\$env:)?(\w+)/i.exec(line)?.[1]?.toUpperCase() ?? "";
  if (!isSetting(name?.toUpperCase() ?? firstWord)) return null;
  if (!name) return `write it as ${firstWord}=value`;
  if (name !== name.toUpperCase()) return `write ${name} in capitals`;
  if (/^[“”‘’]/.test(value)) return `${name} has curly quotes; use straight ones`;
  const quote = /^["'`]/.exec(value)?.[0];
  // A key in PEM goes on over several lines.
  if (quote && value.includes("-----BEGIN")) return null;
  if (quote) {
    const isClosed = new RegExp(`^${quote}.*${quote}\\s*(#.*)?$`).test(value);
    // `"Name" <address>` is a whole value that merely starts with a quote.
    return isClosed || value.endsWith(">") ? null : `${name} opens a quote that does not close at the end of its line`;
  }
  return /^[^#]*[^#\s]#|^#\S/.test(value) ? `${name} has a #, which would cut it short; put the value in quotes` : null;
}

interface EnvFile {
  values: Record<string, string>;
  warnings: string[];
}

/** The file's variables, or none when there is no file. Lines of other programs are passed over. */
export async function readEnvFile(file: string, isSetting: (name: string) => boolean): Promise<EnvFile> {
  // A folder of this name is often a Python environment.
  if (!existsSync(file) || statSync(file).isDirectory()) return { values: {}, warnings: [] };
  const text = await decodeText(readFileSync(file)).catch((error: unknown) => {
    throw new Error(`Cannot read ${file}: ${describeError(error)}`);
  });
  const lines = text.split(/\r\n?|\n/).map((line) => line.trim());
  const warnings: string[] = [];
  for (const [index, line] of lines.entries()) {
    const [, name = "", written = ""] = ASSIGNMENT.exec(line) ?? [];
    const doubt = doubtInFile(name, written);
    const fault = faultOf(line, isSetting) ?? (doubt?.stopsTheStart && doubt.cause);
    if (fault) throw new Error(`${file}, line ${index + 1}: ${fault}`);
    if (doubt) warnings.push(`${file}, line ${index + 1}: ${doubt.cause}`);
  }
  return { values: parse(lines.join("\n")), warnings };
}
