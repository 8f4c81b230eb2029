export { openPostgresStore, type PostgresOptions, type PostgresPool } from "./stores/postgres/open.ts";
