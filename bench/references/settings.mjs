export const PERMISSION = "notes:write";
export const SCOPE = "notes:read";
export const TEAM_SIZE = 10;

/** The library's options for a Hono host with teams and API keys, and with its general limit raised. */
export function authOptions({ JWT_SECRET, ENCRYPTION_KEY }) {
  return {
    secret: JWT_SECRET,
    encryptionKey: ENCRYPTION_KEY,
    basePath: "/api",
    features: ["teams", "api-keys"],
    teams: { roles: { editor: [PERMISSION] } },
    apiKeys: { scopes: [SCOPE] },
    apiRateLimitMax: 1e9,
  };
}
