import { createRequire } from "node:module";

// Node uses better-sqlite3, and Bun its own `bun:sqlite`, since it cannot load that addon. Both write the same file.

export interface Statement<Row> {
  get(...parameters: unknown[]): Row | undefined | null;
  all(...parameters: unknown[]): Row[];
  run(...parameters: unknown[]): { changes: number };
}

/** What the two drivers have in common. */
export interface Connection {
  prepare<Row>(sql: string): Statement<Row>;
  exec(sql: string): unknown;
  transaction<Result>(work: () => Result): { immediate(): Result };
  close(): unknown;
}

export type Connect = (file: string, options?: { readonly: true }) => Connection;

type BunSqlite = { Database: new (file: string, options: object) => Connection };

/** The code of an error of SQLite's, such as `SQLITE_BUSY`, or "" for any other. */
export function sqliteCodeOf(error: unknown): string {
  return error instanceof Error && "code" in error && String(error.code).startsWith("SQLITE_")
    ? String(error.code)
    : "";
}

/** Zero where the driver's package cannot be found, as in a bundle that holds the driver itself. */
function betterSqliteVersion(): string {
  try {
    // A CommonJS bundle has no `import.meta.url`.
    return String(createRequire(import.meta.url ?? process.argv[1])("better-sqlite3/package.json").version);
  } catch {
    return "0";
  }
}

/** Version 13 installs on an older Node with only a warning, and then crashes the process. */
function refuseUnfitDriver(): void {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  if (major > 22 || (major === 22 && minor >= 14)) return;
  const version = betterSqliteVersion();
  if (Number.parseInt(version, 10) >= 13)
    throw new Error(`better-sqlite3 ${version} needs Node 22.14 or later. Install better-sqlite3@12`);
}

/** Neither driver may wait for a lock, since waiting would block the event loop and every read with it. */
export async function loadDriver(): Promise<Connect> {
  if (process.versions.bun) {
    // A bundler would try to resolve an import, but leaves this call alone.
    const { Database } = process.getBuiltinModule("bun:sqlite") as BunSqlite;
    return (file, options) => new Database(file, { strict: true, ...options });
  }
  refuseUnfitDriver();
  const { default: Sqlite } = await import("better-sqlite3");
  return (file, options) => new Sqlite(file, { timeout: 0, ...options }) as Connection;
}
