import { refuseNewerFormat, type Store } from "../../parts/store.ts";
import type { Database } from "./database.ts";

/**
 * Entry N takes a store from format N to N + 1, which `user_version` records. A released entry never
 * changes. Times are milliseconds since the epoch.
 */
const MIGRATIONS = [
  `CREATE TABLE users (
    id TEXT PRIMARY KEY,
    email TEXT NOT NULL UNIQUE,
    nombre TEXT,
    apellido TEXT,
    telefono TEXT,
    edad REAL,
    rol TEXT NOT NULL,
    perfilCompleto INTEGER NOT NULL,
    authProvider TEXT NOT NULL,
    status TEXT NOT NULL,
    banHasta INTEGER,
    banReason TEXT,
    createdAt INTEGER NOT NULL,
    tokenVersion INTEGER NOT NULL,
    revokedTokens TEXT NOT NULL,
    passwordHash TEXT,
    passwordExpiresAt INTEGER,
    googleId TEXT,
    importedId TEXT,
    emailKey TEXT NOT NULL,
    nombreKey TEXT,
    apellidoKey TEXT
  ) STRICT;
  CREATE UNIQUE INDEX users_googleId ON users (googleId) WHERE googleId IS NOT NULL;
  CREATE INDEX users_newest ON users (createdAt, id);
  CREATE INDEX users_staff ON users (rol, createdAt, id) WHERE rol <> 'user';
  CREATE INDEX users_not_active ON users (status, createdAt, id, banHasta) WHERE status <> 'active';
  CREATE INDEX users_emailKey ON users (emailKey);
  CREATE INDEX users_nombreKey ON users (nombreKey);
  CREATE INDEX users_apellidoKey ON users (apellidoKey);

  CREATE TABLE codes (
    purpose TEXT NOT NULL,
    email TEXT NOT NULL,
    hash TEXT NOT NULL,
    expiresAt INTEGER NOT NULL,
    wrongTries INTEGER NOT NULL,
    pending TEXT NOT NULL,
    PRIMARY KEY (purpose, email)
  ) STRICT;

  CREATE TABLE counters (key TEXT PRIMARY KEY, points INTEGER NOT NULL DEFAULT 0, expire INTEGER);

  CREATE TABLE audit (
    id TEXT NOT NULL,
    type TEXT NOT NULL,
    action TEXT NOT NULL,
    details TEXT NOT NULL,
    user TEXT,
    actorId TEXT,
    targetId TEXT,
    ip TEXT,
    createdAt INTEGER NOT NULL
  ) STRICT;
  CREATE INDEX audit_newest ON audit (createdAt, id);
  CREATE INDEX audit_type ON audit (type, createdAt, id);
  CREATE INDEX audit_actor ON audit (actorId);
  CREATE INDEX audit_target ON audit (targetId);`,

  `CREATE TABLE field_names (name TEXT PRIMARY KEY) STRICT;
  ALTER TABLE users ADD COLUMN fields TEXT;
  ALTER TABLE users ADD COLUMN factorKinds TEXT;
  ALTER TABLE users ADD COLUMN security TEXT;
  CREATE INDEX users_with_factors ON users (id, factorKinds) WHERE factorKinds IS NOT NULL;

  CREATE TABLE links (key TEXT PRIMARY KEY, userId TEXT NOT NULL) STRICT;
  CREATE INDEX links_user ON links (userId);
  CREATE TRIGGER links_go_with_user AFTER DELETE ON users BEGIN DELETE FROM links WHERE userId = OLD.id; END;

  CREATE TABLE devices (
    id TEXT PRIMARY KEY,
    userId TEXT NOT NULL,
    tokenVersion INTEGER NOT NULL,
    method TEXT NOT NULL,
    ip TEXT,
    userAgent TEXT,
    createdAt INTEGER NOT NULL,
    expiresAt INTEGER NOT NULL
  ) STRICT;
  CREATE INDEX devices_user ON devices (userId, tokenVersion, createdAt);

  CREATE TABLE webhooks (
    id TEXT PRIMARY KEY,
    body TEXT NOT NULL,
    createdAt INTEGER NOT NULL,
    tries INTEGER NOT NULL,
    dueAt INTEGER
  ) STRICT;
  CREATE INDEX webhooks_due ON webhooks (dueAt, createdAt);
  CREATE INDEX webhooks_oldest ON webhooks (createdAt);`,

  `ALTER TABLE users ADD COLUMN language TEXT;
  ALTER TABLE codes ADD COLUMN accountId TEXT;
  ALTER TABLE devices ADD COLUMN passkeyMark TEXT;

  ALTER TABLE audit ADD COLUMN event TEXT;
  ALTER TABLE audit ADD COLUMN params TEXT;
  DROP INDEX audit_actor;
  DROP INDEX audit_target;
  CREATE INDEX audit_actor ON audit (actorId, type, createdAt, id);
  CREATE INDEX audit_target ON audit (targetId, type, createdAt, id);
  CREATE INDEX audit_actor_email ON audit (user, createdAt, id);
  CREATE INDEX audit_target_email ON audit (substr(details, 1, instr(details || ':', ':') - 1), createdAt, id)
    WHERE targetId IS NOT NULL;
  ALTER TABLE audit ADD COLUMN teamId TEXT;
  CREATE INDEX audit_team ON audit (teamId, createdAt, id) WHERE teamId IS NOT NULL;

  ALTER TABLE users ADD COLUMN apiKeys TEXT;
  ALTER TABLE users ADD COLUMN teamsVersion INTEGER NOT NULL DEFAULT 0;
  CREATE INDEX users_with_keys ON users (id) WHERE apiKeys IS NOT NULL;

  CREATE TABLE teams (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    createdAt INTEGER NOT NULL,
    nameKey TEXT NOT NULL,
    version INTEGER NOT NULL,
    invitations TEXT NOT NULL
  ) STRICT;
  CREATE INDEX teams_newest ON teams (createdAt, id);
  CREATE INDEX teams_nameKey ON teams (nameKey);

  CREATE TABLE memberships (
    userId TEXT NOT NULL,
    teamId TEXT NOT NULL,
    id TEXT NOT NULL,
    role TEXT NOT NULL,
    joinedAt INTEGER NOT NULL,
    PRIMARY KEY (userId, teamId)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX memberships_team ON memberships (teamId, userId);
  CREATE INDEX memberships_role ON memberships (teamId, role, userId);
  CREATE TRIGGER memberships_go_with_user AFTER DELETE ON users BEGIN DELETE FROM memberships WHERE userId = OLD.id; END;
  CREATE TRIGGER memberships_go_with_team AFTER DELETE ON teams BEGIN DELETE FROM memberships WHERE teamId = OLD.id; END;`,
];

function formatOf({ connection }: Database): number {
  return connection.prepare<{ user_version: number }>("PRAGMA user_version").all()[0]?.user_version ?? 0;
}

export async function isOlderFormat(database: Database): Promise<boolean> {
  const found = await database.run(() => formatOf(database));
  return found > 0 && found < MIGRATIONS.length;
}

/** One transaction, so a process that is killed halfway leaves the store as it was. */
export async function migrate(database: Database): Promise<Store["format"]> {
  const { connection } = database;
  const found = await database.run(() => formatOf(database));
  refuseNewerFormat(found, MIGRATIONS.length);
  await database.run(() => connection.exec("PRAGMA journal_mode = WAL"));
  const formats = { found, current: MIGRATIONS.length };
  if (found === MIGRATIONS.length) return formats;
  await database.write(() => {
    // Read again under the lock: another instance may have just done this.
    const format = formatOf(database);
    for (const sql of MIGRATIONS.slice(format)) connection.exec(sql);
    if (format < MIGRATIONS.length) connection.exec(`PRAGMA user_version = ${MIGRATIONS.length}`);
  });
  return formats;
}
