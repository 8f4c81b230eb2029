import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { text } from "node:stream/consumers";
import { openSqliteStore } from "@eco-it/auth/sqlite";
import { vi } from "vitest";
import { outcome } from "../../../../test-support/library.ts";
import { scratchFolder } from "../../../../test-support/scratch.ts";
import { exportUsers } from "../../src/import-export/export.ts";
import { importUsers } from "../../src/import-export/import.ts";

export function fixture(name) {
  return readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8");
}

export async function newCore(store) {
  return { store: store ?? (await openSqliteStore(":memory:")), now: () => new Date("2030-01-01") };
}

/** Imports `content`, or each of a list as one import, and returns all that was printed, the error if any, and the store's accounts by email. */
export async function imported(content, { core, ...options } = {}) {
  core ??= await newCore();
  const folder = scratchFolder();
  const files = (Array.isArray(content) ? content : [content]).map((text, index) => {
    const file = join(folder, `users${index || ""}`);
    writeFileSync(file, text);
    return file;
  });
  let output = "";
  function capture(line) {
    output += line;
    return true;
  }
  const spies = [process.stdout, process.stderr].map((stream) => vi.spyOn(stream, "write").mockImplementation(capture));
  const error = await importUsers(core, files, options).catch((thrown) => thrown);
  for (const spy of spies) spy.mockRestore();
  const accounts = await core.store.users.accountsAfter(null, 10_000);
  return {
    core,
    error,
    output: output + (error?.message ?? ""),
    accounts: accounts.sort((a, b) => a.email.localeCompare(b.email)),
  };
}

export async function exported(core, format, { isTTY = false } = {}) {
  const output = Object.assign(new PassThrough(), { isTTY });
  const [content] = await Promise.all([text(output), exportUsers(core, format, output).then(() => output.end())]);
  return content;
}

/** The library's settings under which the fixtures of format 3 were written. */
export const TEAM_OPTIONS = {
  teams: { roles: { editor: ["entries:write"], viewer: [] }, invitationUrl: "https://app.example/join" },
  apiKeys: { scopes: ["notes:read"] },
};

/** What the guard answers to a token or an API key that asks for `needs`. */
export function answerTo(auth, secret, needs) {
  const request = new Request("https://app.example/", { headers: { authorization: `Bearer ${secret}` } });
  return outcome(auth.authorize(request, needs));
}
