/** A value that is misread here gives no error later, only a password or a key that nobody typed. */
const SECRETS = [
  "ADMIN_PASSWORD",
  "JWT_SECRET",
  "JWT_SECRET_PREVIOUS",
  "ENCRYPTION_KEY",
  "ENCRYPTION_KEY_PREVIOUS",
  "WEBHOOK_SECRET",
  "SMTP_URL",
  "POSTGRESQL_URI",
  "MONGODB_URI",
];

function isSecret(name: string): boolean {
  return SECRETS.includes(name) || /^((GOOGLE|GITHUB|MICROSOFT|OIDC_.+)_)?CLIENT_SECRET$/.test(name);
}

const USE_SINGLE_QUOTES = "Put the value in single quotes";

export interface Doubt {
  cause: string;
  /** This is false when one reading is far more likely. That reading is then used, with a warning. */
  stopsTheStart: boolean;
}

/**
 * Explains why a line of `.env` could be read as two different secrets, or returns null. No message quotes the value.
 */
export function doubtInFile(name: string, written: string): Doubt | null {
  if (!isSecret(name)) return null;
  if (/^"[^"]*\\[nr"\\]/.test(written)) {
    return {
      cause: `${name} has a backslash, which double quotes may read as an escape. ${USE_SINGLE_QUOTES}`,
      stopsTheStart: true,
    };
  }
  const quote = /^["'`]/.exec(written)?.[0];
  if (quote) {
    const [, , after = "", ...more] = written.split(quote);
    const isPlain = more.length === 0 || !written.includes("#") || (/^\s*#/.test(after) && !written.endsWith(quote));
    return isPlain
      ? null
      : {
          cause: `${name} has a # and its own kind of quote inside. Use another kind around it: ', " or \``,
          stopsTheStart: true,
        };
  }
  // A URL has no spaces, so a `#` after a space is a comment, unless an `@` and the host are still to come.
  if (!/(^|\s)#/.test(written) || written.startsWith("# ") || /^[\w+]+:\/\/\S+\s+#[^@]*$/.test(written)) return null;
  const isWordThenRemark = /^\S+\s+#+\s/.test(written) && name !== "ADMIN_PASSWORD";
  return {
    cause: `${name} has a #, and what follows it is read as a comment. ${USE_SINGLE_QUOTES}`,
    stopsTheStart: !isWordThenRemark,
  };
}

/** Docker's --env-file passes on the quotes around a value, where `.env` and a shell remove them. */
export function doubtsInEnvironment(environment: NodeJS.ProcessEnv): Doubt[] {
  return Object.keys(environment)
    .filter(isSecret)
    .flatMap((name) => {
      const value = environment[name] ?? "";
      if (name === "ADMIN_PASSWORD" && value.includes("\ufffd")) {
        return { cause: `${name}: expected text in UTF-8`, stopsTheStart: true };
      }
      if (!/^(["']).*\1$/s.test(value)) return [];
      return { cause: `${name} starts and ends with a quote, and both are read as part of it`, stopsTheStart: false };
    });
}
