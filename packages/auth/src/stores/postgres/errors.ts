import { AuthError } from "../../base/errors.ts";

export const UNIQUE_VIOLATION = "23505";
export const DEADLOCK = "40P01";

/** PostgreSQL's SQLSTATE, or the code of a socket's or a certificate's error, or "". */
export function codeOf(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : "";
}

/** Our writes break none of our own constraints, so a foreign key or a NOT NULL that refuses one is the host's. */
export function blameHost(error: unknown): never {
  throw codeOf(error).startsWith("23") ? new AuthError("STILL_REFERENCED", { cause: error }) : error;
}

/** The server, a pooler or the network ended the connection. */
export function isConnectionLost(error: unknown): boolean {
  return (
    /^(08|57P|ECONNRESET|EPIPE|ETIMEDOUT)/.test(codeOf(error)) ||
    (error instanceof Error && /^Connection terminated|is not queryable/.test(error.message))
  );
}

const ADVICE: [cause: RegExp, advice: string][] = [
  [/^28P01 |authentication failed|password must be a/i, "Correct the user or the password, and percent-encode both"],
  [/^28000 /, "Use a role that exists, and that pg_hba.conf admits from here. It may ask for sslmode=verify-full"],
  [/^3D000 /, "Create that database, or name another after the host"],
  [/^42501 /, "Make the role the owner of the schema: CREATE SCHEMA <schema> AUTHORIZATION <role>"],
  [/^42P07 /, "The schema holds another program's tables. Give the store a schema of its own"],
  [/^ERR_TLS_CERT_ALTNAME_INVALID /, "Use the host name that the certificate is for"],
  [
    /^\w*(CERT|UNABLE_TO_VERIFY)\w* /,
    "Add sslmode=verify-full&sslrootcert=<the file with your provider's CA certificate> to the URI",
  ],
  [/does not support SSL/, "Turn on TLS in the server, or take sslmode out of the URI"],
  [/^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN) /, "See that the server runs, and that the host and the port are right"],
  [/^ERR_INVALID_URL /, "Correct the URI, whose parts are the user, the password, the host, the port and the database"],
];

/** What an operator can do about a failure to open the store. */
export function adviceFor(error: unknown): string | undefined {
  const described = `${codeOf(error)} ${error instanceof Error ? error.message : ""}`;
  return ADVICE.find(([cause]) => cause.test(described))?.[1];
}
