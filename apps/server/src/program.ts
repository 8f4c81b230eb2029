import { AuthError, type ErrorCode } from "@eco-it/auth";
import { describeError, inEnglish } from "@eco-it/auth/internal";
import { Command } from "commander";
import packageJson from "../package.json" with { type: "json" };
import { keys } from "./commands/keys.ts";
import { users } from "./commands/users.ts";
import { printable } from "./terminal.ts";

/** These replace the API's messages, which are written for users. An operator has other remedies. */
const OPERATOR_MESSAGES: Partial<Record<ErrorCode, string>> = {
  EMAIL_TAKEN: "An account with that email already exists",
  LAST_SUPERADMIN: "That is the last superadmin. Make another one first, with users set-role",
  LAST_OWNER:
    "That user is the only owner of a team with other members. Make one of them an owner first, or delete the team",
  STILL_REFERENCED: "A foreign key of your app refers to this user, so nothing was changed. Delete those rows first",
  NOT_FOUND: "The account no longer exists",
};

function explain(thrown: unknown): string {
  const error = inEnglish(thrown);
  if (!(error instanceof AuthError)) return describeError(error);
  if (error.errores) return error.errores.map(({ campo, mensaje }) => `${campo}: ${mensaje}`).join("\n");
  if (error.status >= 500) return `The store failed: ${describeError(error.cause)}`;
  return OPERATOR_MESSAGES[error.code] ?? error.message;
}

function fail(error: unknown): void {
  const lines = explain(error).split("\n");
  process.stderr.write(lines.map((line) => `eco-auth: ${printable(line)}\n`).join(""), () => process.exit(1));
}

// A reader that has had enough, such as `head`, is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => (error.code === "EPIPE" ? process.exit(0) : fail(error)));

// Each command loads its own code, so that none waits for another's.
const program = new Command("eco-auth")
  .description("Sign-in, roles and bans. Settings come from the environment, then from .env")
  .version(packageJson.version);
program
  .command("serve")
  .description("run the server")
  .action(async () => (await import("./serve/serve.ts")).serve());
program.addCommand(users);
program.addCommand(keys);
program
  .command("backup <file>")
  .description("copy the SQLite store, even while the server runs")
  .action(async (file: string) => (await import("./commands/backup.ts")).backup(file));
program
  .command("doctor")
  .description("check the installation, and change nothing")
  .action(async () => (await import("./commands/doctor.ts")).doctor());

program.parseAsync().catch(fail);
