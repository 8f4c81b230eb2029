export { POSTGRES_TABLES } from "./stores/postgres/migrations.ts";
export { openPostgresStore, type PostgresOptions, type PostgresPool } from "./stores/postgres/open.ts";
