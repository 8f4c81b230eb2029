import type { Store } from "@eco-it/auth";
import type { SqliteStore } from "@eco-it/auth/sqlite";
import type { Variables } from "./settings/variables.ts";

export interface Access {
  readOnly?: boolean;
}

/** All that the command knows of the store in use. No other file asks which kind it is. */
export type StoreDescriptor = {
  name: string;
  /** The setting to check when it fails. */
  setting: string;
} & (
  | {
      /** The instances may run on several machines with no common folder, so no key is ever created on disk. */
      isShared: true;
      backupAdvice: string;
      open(access: Access): Promise<Store>;
    }
  | { isShared: false; file: string; open(access: Access): Promise<SqliteStore> }
);

/** Only the driver in use is loaded, which saves start-up time and memory. */
export function describeStore(variables: Variables, sqliteFile: string): StoreDescriptor {
  const { MONGODB_URI, POSTGRESQL_URI, POSTGRESQL_SCHEMA: schema } = variables;
  if (POSTGRESQL_URI && MONGODB_URI) throw new Error("POSTGRESQL_URI and MONGODB_URI: expected only one of them");
  if (POSTGRESQL_URI) {
    return {
      name: "PostgreSQL",
      setting: "POSTGRESQL_URI",
      isShared: true,
      backupAdvice: `Use pg_dump --schema='"${schema}"' or users export`,
      open: async (access) =>
        (await import("@eco-it/auth/postgres")).openPostgresStore(POSTGRESQL_URI, { ...access, schema }),
    };
  }
  if (MONGODB_URI) {
    return {
      name: "MongoDB",
      setting: "MONGODB_URI",
      isShared: true,
      backupAdvice: "Use mongodump or users export",
      open: async (access) => (await import("@eco-it/auth/mongo")).openMongoStore(MONGODB_URI, access),
    };
  }
  return {
    name: "SQLite",
    setting: "DATA_DIR",
    isShared: false,
    file: sqliteFile,
    open: async (access) => (await import("@eco-it/auth/sqlite")).openSqliteStore(sqliteFile, access),
  };
}
