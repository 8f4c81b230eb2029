import { cutOffAt } from "../../parts/users/cut-off.ts";
import type { UserChange, UserCondition } from "../../parts/users/user-store.ts";
import { type Dialect, type Statement, where } from "./database.ts";
import { toColumns, USER_COLUMNS } from "./user-rows.ts";

/**
 * Builds the `WHERE` for one user who meets the condition. The check for another superadmin is safe only while no other
 * transaction can remove a superadmin. Each driver ensures that.
 */
function matching(dialect: Dialect, id: string, condition: UserCondition): Statement {
  const { rolIn, passwordHash, tokenVersion, email, revokedTokens, ban, banLapsedBy, security, apiKeys } = condition;
  const otherSuperadmin = `SELECT 1 FROM ${dialect.table("users")} WHERE rol <> 'user' AND rol = 'superadmin' AND id <> :id`;
  const sql = where(
    "id = :id",
    rolIn && dialect.isIn("rol", ":ifRolIn"),
    passwordHash !== undefined && "passwordHash = :ifPasswordHash",
    tokenVersion !== undefined && "tokenVersion = :ifTokenVersion",
    email !== undefined && "email = :ifEmail",
    revokedTokens && "revokedTokens = :ifRevokedTokens",
    ban === null && "status <> 'banned'",
    ban && `status = 'banned' AND banHasta ${ban.until ? "= :ifBanUntil" : "IS NULL"}`,
    banLapsedBy && "status = 'banned' AND banHasta <= :ifBanLapsedBy",
    condition.hasNoGoogleId && "googleId IS NULL",
    security !== undefined && `security ${security ? "= :ifSecurity" : "IS NULL"}`,
    apiKeys && "coalesce(apiKeys, '[]') = :ifApiKeys",
    condition.isNotLastSuperadmin && `(rol <> 'superadmin' OR EXISTS (${otherSuperadmin}))`,
  );
  return [
    sql,
    {
      id,
      ifRolIn: rolIn,
      ifPasswordHash: passwordHash,
      ifTokenVersion: tokenVersion,
      ifEmail: email,
      ifRevokedTokens: JSON.stringify(revokedTokens),
      ifBanUntil: ban?.until?.getTime(),
      ifBanLapsedBy: banLapsedBy?.getTime(),
      ifSecurity: JSON.stringify(security),
      ifApiKeys: JSON.stringify(apiKeys),
    },
  ];
}

export function selectUser(dialect: Dialect, id: string, condition: UserCondition): Statement {
  const [conditions, parameters] = matching(dialect, id, condition);
  return [`SELECT ${USER_COLUMNS} FROM ${dialect.table("users")} ${conditions}`, parameters];
}

/** It writes `fields` as they are given, so the caller merges them first. */
export function updateUser(dialect: Dialect, id: string, change: UserChange, condition: UserCondition): Statement {
  const { endAllTokensAt, ...fields } = change;
  const columns = toColumns(endAllTokensAt ? { ...fields, revokedTokens: [cutOffAt(endAllTokensAt)] } : fields);
  const assignments = Object.keys(columns).map((name) => `${name} = :${name}`);
  if (endAllTokensAt) assignments.push("tokenVersion = tokenVersion + 1");
  const [conditions, parameters] = matching(dialect, id, condition);
  return [
    `UPDATE ${dialect.table("users")} SET ${assignments.join(", ") || "rol = rol"} ${conditions} RETURNING ${USER_COLUMNS}`,
    { ...columns, ...parameters },
  ];
}

export function deleteUser(dialect: Dialect, id: string, condition: UserCondition): Statement {
  const [conditions, parameters] = matching(dialect, id, condition);
  return [`DELETE FROM ${dialect.table("users")} ${conditions} RETURNING ${USER_COLUMNS}`, parameters];
}
