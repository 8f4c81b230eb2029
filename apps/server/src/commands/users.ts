import type { Auth, Usuario } from "@eco-it/auth";
import { ROLE_NAMES } from "@eco-it/auth/internal";
import { Argument, Command, Option } from "commander";
import { DATE_ORDERS } from "../import-export/convert/dates.ts";
import { EXPORT_FORMATS, type ExportFormat, exportUsers } from "../import-export/export.ts";
import { type ImportOptions, importUsers } from "../import-export/import.ts";
import { withInstallation } from "../installation.ts";
import { findEncryptionKeys } from "../settings/encryption-key.ts";
import { print, printable, printableJson, readPassword } from "../terminal.ts";

const now = (): Date => new Date();
const LIST_PAGE_SIZE = 1000;

type Role = Usuario["rol"];

async function findAccount(auth: Auth, email: string): Promise<Usuario> {
  const user = await auth.users.findByEmail(email);
  if (!user) throw new Error(`No account has the email ${email}`);
  return user;
}

/** Runs `change` on the account with this email, and prints what it returns. */
function withAccount(email: string, change: (auth: Auth, user: Usuario) => Promise<string>): Promise<void> {
  return withInstallation(async ({ auth }) => print(printable(await change(auth, await findAccount(auth, email)))));
}

async function* newestFirst(auth: Auth): AsyncGenerator<Usuario> {
  let cursor: string | null = null;
  do {
    const page = await auth.users.list({ limit: LIST_PAGE_SIZE, cursor });
    yield* page.usuarios;
    cursor = page.nextCursor;
  } while (cursor);
}

async function printTable(users: AsyncIterable<Usuario>): Promise<void> {
  const row = (id: string, rol: string, status: string, email: string, name: string): string =>
    printable(`${id.padEnd(24)}  ${rol.padEnd(10)}  ${status.padEnd(8)}  ${email.padEnd(32)}  ${name}`).trimEnd();
  await print(row("ID", "ROLE", "STATUS", "EMAIL", "NAME"));
  for await (const { id, rol, status, email, nombre, apellido } of users) {
    await print(row(id, rol, status, email, `${nombre ?? ""} ${apellido ?? ""}`));
  }
}

/** One JSON array, written a user at a time. */
async function printJson(users: AsyncIterable<Usuario>): Promise<void> {
  let separator = "[";
  for await (const user of users) {
    await print(separator + printableJson(user));
    separator = ",";
  }
  await print(separator === "[" ? "[]" : "]");
}

export const users = new Command("users").description("manage accounts, whether or not the server is running");

users
  .command("create")
  .description("create an account; the password comes from standard input or a hidden prompt")
  .requiredOption("--email <email>")
  .requiredOption("--nombre <name>")
  .addOption(new Option("--rol <role>").choices(ROLE_NAMES).default("user"))
  .action((fields: { email: string; nombre: string; rol: Role }) =>
    withInstallation(async ({ auth }) => {
      const { email, rol, id } = await auth.createUser({ ...fields, password: await readPassword() });
      await print(`Created ${email} as ${rol}, with id ${id}`);
    }),
  );

users
  .command("list")
  .description("list accounts, newest first")
  .option("--json", "print a JSON array")
  .action(({ json }: { json?: true }) =>
    withInstallation(({ auth }) => (json ? printJson : printTable)(newestFirst(auth)), { readOnly: true }),
  );

users
  .command("ban <email>")
  .description("ban an account, for 7 days unless told otherwise")
  .option("--dias <days>", "how many days")
  .option("--permanente", "for good")
  .option("--motivo <text>", "the reason, which the user sees")
  .action((email: string, terms: object) =>
    withAccount(email, async (auth, { id }) => {
      const user = await auth.users.ban(id, terms);
      return `Banned ${user.email} until ${user.banHasta}`;
    }),
  );

users
  .command("unban <email>")
  .description("lift a ban")
  .action((email: string) =>
    withAccount(email, async (auth, { id }) => `Unbanned ${(await auth.users.unban(id)).email}`),
  );

users
  .command("set-role")
  .description("change a role; only this command makes or demotes a superadmin")
  .argument("<email>")
  .addArgument(new Argument("<role>").choices(ROLE_NAMES))
  .action((email: string, rol: Role) =>
    withAccount(email, async (auth, { id }) => `${(await auth.users.setRole(id, rol)).email} is now ${rol}`),
  );

users
  .command("set-password <email>")
  .description("set a password, end the account's tokens and clear its failed logins")
  .action((email: string) =>
    withAccount(email, async (auth, account) => {
      await auth.users.setPassword(account.id, await readPassword());
      return `Set the password of ${account.email}`;
    }),
  );

users
  .command("set-email <email> <new-email>")
  .description("move an account to another address, for someone who has lost the mailbox")
  .action((email: string, address: string) =>
    withAccount(
      email,
      async (auth, account) => `${account.email} is now ${(await auth.users.setEmail(account.id, address)).email}`,
    ),
  );

users
  .command("reset-second-factor <email>")
  .description("remove the account's authenticator app, passkeys and API keys, and end its tokens")
  .action((email: string) =>
    withAccount(email, async (auth, account) => {
      await auth.users.resetSecondFactor(account.id);
      return `Removed the second factors of ${account.email}`;
    }),
  );

users
  .command("list-keys <email>")
  .description("list an account's API keys")
  .option("--json", "print a JSON array")
  .action((email: string, { json }: { json?: true }) =>
    withInstallation(
      async ({ auth }) => {
        const keys = await auth.keys.list((await findAccount(auth, email)).id);
        if (json) return print(printableJson(keys));
        const row = (id: string, expires: string, used: string, name: string): Promise<void> =>
          print(printable(`${id.padEnd(24)}  ${expires.padEnd(10)}  ${used.padEnd(10)}  ${name}`));
        await row("ID", "EXPIRES", "LAST USED", "NAME AND SCOPES");
        for (const { id, expiresAt, lastUsedAt, name, scopes, teamId } of keys) {
          const reach = `${scopes.join(", ")}${teamId ? ` in team ${teamId}` : ""}`;
          await row(id, expiresAt?.slice(0, 10) ?? "never", lastUsedAt?.slice(0, 10) ?? "never", `${name} (${reach})`);
        }
      },
      { readOnly: true },
    ),
  );

users
  .command("revoke-key <email> <key-id>")
  .description("revoke one of an account's API keys")
  .action((email: string, keyId: string) =>
    withAccount(email, async (auth, account) => {
      const key = (await auth.keys.list(account.id)).find(({ id }) => id === keyId);
      // The text is not repeated, in case it is the key itself.
      if (!key) throw new Error(`${account.email} has no key with that id. The command users list-keys shows the ids`);
      await auth.keys.revoke(account.id, key.id);
      return `Revoked the key ${key.name} of ${account.email}`;
    }),
  );

users
  .command("delete <email>")
  .description("delete an account")
  .action((email: string) =>
    withAccount(email, async (auth, account) => {
      await auth.users.delete(account.id);
      return `Deleted ${account.email}`;
    }),
  );

users
  .command("import <files...>")
  .description(
    "bring in users from our export, MongoDB, Auth0, Supabase, Clerk, Firebase, better-auth or a spreadsheet; several files are joined",
  )
  .option("--dry-run", "check the files and write nothing")
  .option("--trust-unverified", "keep the passwords of addresses that the source has not verified")
  .option("--firebase-hash-config <file>", "the password hash parameters from Firebase's console")
  .option("--skip-without-email", "leave out rows that have no email, instead of refusing the file")
  .option("--encoding <name>", "the encoding of a file that is not in Unicode, such as windows-1251")
  .option("--ignore-column <name>", "leave a column unread; repeat it for more", (name, names: string[] = []) => [
    ...names,
    name,
  ])
  .addOption(new Option("--date-order <order>", "how to read a date such as 03/04/2025").choices(DATE_ORDERS))
  .action((files: string[], options: ImportOptions) =>
    withInstallation(async ({ store }, settings) => {
      await importUsers({ store, now }, files, { ...options, keys: await findEncryptionKeys(settings) });
    }),
  );

users
  .command("export")
  .description("write every account to standard output")
  .addOption(
    new Option("--format <format>", "jsonl holds everything; csv is for people")
      .choices(EXPORT_FORMATS)
      .default("jsonl"),
  )
  .action(({ format }: { format: ExportFormat }) =>
    withInstallation(({ store }) => exportUsers({ store, now }, format, process.stdout), { readOnly: true }),
  );
