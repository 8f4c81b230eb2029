export { openSqliteStore, type SqliteStore } from "./stores/sqlite/open.ts";
