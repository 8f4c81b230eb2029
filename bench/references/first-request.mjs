// One cold start: import a library, open SQLite and answer who is signed in. With no credential it makes the store
// and a user instead, and prints that user's credential.
const [library, credential] = process.argv.slice(2);
const secret = "a secret for the benchmark, 32 bytes or more";
const account = { email: "ana@example.com", password: "a password for the benchmark" };

async function ours() {
  const [{ createAuth }, { openSqliteStore }] = await Promise.all([
    import("../../packages/auth/dist/web.js"),
    import("../../packages/auth/dist/sqlite.js"),
  ]);
  const auth = createAuth({ secret, store: await openSqliteStore("ours.sqlite") });
  if (credential)
    return auth.handler(new Request("http://localhost/api/user/perfil", { headers: { authorization: credential } }));
  await auth.createUser({ ...account, nombre: "Ana" });
  return `Bearer ${(await auth.createCaller().auth.login(account)).token}`;
}

async function theirs() {
  const [{ betterAuth }, { default: Sqlite }] = await Promise.all([import("better-auth"), import("better-sqlite3")]);
  const options = {
    secret,
    database: new Sqlite("theirs.sqlite"),
    baseURL: "http://localhost",
    emailAndPassword: { enabled: true },
    telemetry: { enabled: false },
  };
  if (credential)
    return betterAuth(options).handler(
      new Request("http://localhost/api/auth/get-session", { headers: { cookie: credential } }),
    );
  await (await (await import("better-auth/db/migration")).getMigrations(options)).runMigrations();
  const { headers } = await betterAuth(options).api.signUpEmail({
    body: { ...account, name: "Ana" },
    returnHeaders: true,
  });
  return headers.getSetCookie()[0].split(";")[0];
}

const startedAt = performance.now();
const result = await (library === "ours" ? ours() : theirs());
if (credential && !(await result.text()).includes(account.email)) throw new Error("the user was not found");
console.log(credential ? performance.now() - startedAt : result);
process.exit(0);
