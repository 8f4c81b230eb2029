import assert from "node:assert/strict";
import { appendFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { TOTP } from "otpauth";
import { chromium } from "playwright-core";
import { findProgram } from "../../test-support/binaries.mjs";
import { ADMIN, ENV, until, whileServing, writeGuide } from "./guides.mjs";
import { runIn } from "./steps.mjs";

const ANA = { nombre: "Ana", email: "ana@example.com", password: "miContraseña123" };

/** Beside the guide's own files: what shows the things that a page does not. */
const PROBES = {
  // A page that could be prerendered, if asking for the installation did not stop that.
  "app/count/page.tsx": `import { getAuth } from "../../auth";
    export default async function Count() { return <p>{(await (await getAuth()).users.list()).total} users</p>; }`,
  "app/reads/page.tsx": `import { getAuth, getUser } from "../../auth";
    export default async function Reads() {
      const { users } = (await getAuth()).createContext({}).visit.core.store;
      const { findById } = users;
      let reads = 0;
      users.findById = (id) => { reads++; return findById(id); };
      for (let ask = 0; ask < 3; ask++) await getUser();
      users.findById = findById;
      return <p>{reads} reads</p>;
    }`,
};

/** The guide's `--eco-accent`. */
const ACCENT = { light: "rgb(79, 70, 229)", dark: "rgb(165, 180, 252)" };

const button = (page, name) => page.getByRole("button", { name, exact: true });

async function submit(page, values, name) {
  for (const [label, value] of Object.entries(values)) await page.getByLabel(label, { exact: true }).fill(value);
  await button(page, name).click();
}

const signIn = (page, { email, password }) => submit(page, { Email: email, Password: password }, "Sign in");

async function assertAccent(page, name) {
  // A button under the pointer has another shade.
  await page.mouse.move(0, 0);
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    const colour = await button(page, name).evaluate((element) => {
      for (const transition of element.getAnimations()) transition.finish();
      return getComputedStyle(element).backgroundColor;
    });
    assert.equal(colour, ACCENT[colorScheme]);
  }
}

/** Signs up, adds an authenticator app, signs out and signs in again, all through the components. */
async function signUpWithTotp(page, printed) {
  const eva = { email: "eva@example.com", password: ANA.password };
  const problems = [];
  page.on("pageerror", ({ message }) => problems.push(message));
  await page.goto("/");
  await assertAccent(page, "Sign in");
  await button(page, "Create an account").click();
  await submit(page, { "First name": "Eva", Email: eva.email, Password: eva.password }, "Send me a code");
  const mailedCode = () => /To eva@.*?\b(\d{6})\b/s.exec(printed())?.[1];
  await until("the code is printed", mailedCode);
  await submit(page, { "6-digit code": mailedCode() }, "Create the account");
  await page.getByText("Hello, Eva").waitFor();

  await assertAccent(page, "Add an app");
  await button(page, "Add an app").click();
  const app = new TOTP({ secret: (await page.locator("code").innerText()).replaceAll(" ", "") });
  await submit(page, { "6-digit code": app.generate() }, "Turn it on");
  await button(page, "I have saved them").click();
  await button(page, "Eva").click();
  await button(page, "Sign out").click();

  await signIn(page, eva);
  // A code works once, and the server accepts the next one early.
  await submit(page, { "6-digit code": app.generate({ timestamp: Date.now() + 30_000 }) }, "Continue");
  await page.getByRole("heading", { name: eva.email }).waitFor();
  await page.getByText("It is on. Recovery codes left").waitFor();
  assert.deepEqual(problems, []);
  await page.close();
}

async function inProduction(origin, printed, browser, createClient) {
  const root = createClient({ url: `${origin}/api/identity` });
  await root.login(ADMIN);
  const { id } = await root.api.admin.users.create.mutate(ANA);
  assert.match(await (await fetch(`${origin}/count`)).text(), /2(<!-- -->)? users/);
  const open = (ip, options) =>
    browser.newPage({ baseURL: origin, extraHTTPHeaders: { "x-forwarded-for": ip }, ...options });

  const plain = await open("203.0.113.1", { javaScriptEnabled: false });
  await plain.goto("/");
  assert.equal(plain.url(), `${origin}/sign-in`);
  await plain.goto("/plain");
  await signIn(plain, { ...ANA, password: "wrong" });
  await plain.getByText("Wrong email or password").waitFor();
  await signIn(plain, ANA);
  await plain.getByRole("heading", { name: ANA.email }).waitFor();
  const [cookie] = await plain.context().cookies();
  assert.deepEqual([cookie.name, cookie.httpOnly, cookie.sameSite], ["eco_token", true, "Lax"]);
  assert.equal((await root.api.admin.audit.query({ userId: id })).logs[0].ip, "203.0.113.1");
  await plain.goto("/reads");
  assert.equal(await plain.locator("p").innerText(), "1 reads");
  await plain.goto("/plain");
  await button(plain, "Sign out").click();
  await plain.waitForURL("**/sign-in");
  assert.deepEqual(await plain.context().cookies(), []);
  const refused = await fetch(`${origin}/api/trpc/greeting`, { headers: { cookie: `eco_token=${cookie.value}` } });
  assert.deepEqual([refused.status, (await refused.json()).error.data.appCode], [401, "TOKEN_INVALID"]);

  await signUpWithTotp(await open("203.0.113.4"), printed);

  // With JavaScript on, the client must learn of the cookie that the server action sets.
  const page = await open("203.0.113.2");
  const streamIsOpen = page.waitForResponse(/user\/eventos/);
  await Promise.all([page.waitForResponse(/user\.profile/), page.goto("/plain")]);
  await signIn(page, ANA);
  await Promise.all([page.getByText("Hello, Ana").waitFor(), streamIsOpen]);

  const admin = await open("203.0.113.3", { locale: "en-US" });
  await admin.goto(`/console/admin/users/${id}`);
  await admin.getByLabel("Email").fill(ADMIN.email);
  await admin.getByLabel("Password", { exact: true }).fill(ADMIN.password);
  await admin.keyboard.press("Enter");
  await admin.getByRole("button", { name: `Ban ${ANA.email}` }).click();
  await admin.getByRole("dialog").getByRole("button", { name: "Ban", exact: true }).click();
  // Sooner than the client's own asking every 15 seconds could find it.
  await page.waitForURL("**/sign-in", { timeout: 8000 });
  await page.getByRole("heading", { name: "Your account is banned" }).waitFor();
  await plain.goto("/plain");
  await signIn(plain, ANA);
  await plain.getByText("User banned").waitFor();
  root.close();
}

/** Each edit changes `auth.ts` itself, and so reloads every module that leads to the installation. */
async function inDevelopment(folder, next) {
  const file = join(folder, "auth.ts");
  const source = readFileSync(file, "utf8").replace("  const auth =", '  appendFileSync("starts", "x");\n$&');
  const edit = (version) =>
    writeFileSync(file, `import { appendFileSync } from "node:fs";\n${source}\nexport const version = ${version};`);
  appendFileSync(
    join(folder, "app/count/page.tsx"),
    '\nimport { version } from "../../auth";\nexport const metadata = { title: "version " + version + "." };',
  );
  edit(0);
  await whileServing(folder, [next, "dev"], async (origin) => {
    for (let version = 1; version <= 10; version++) {
      edit(version);
      await until("the edit shows", async () =>
        (await (await fetch(`${origin}/count`)).text()).includes(`version ${version}.`),
      );
      assert.equal((await fetch(`${origin}/api/identity/user/perfil`)).status, 401);
      assert.equal((await fetch(`${origin}/api/trpc/greeting`)).status, 401);
    }
  });
  // The function opens the store and `createAuth` starts the timers, so one run means one of each.
  assert.equal(readFileSync(join(folder, "starts"), "utf8"), "x");
}

export async function tryNextGuide(installed, createClient) {
  const folder = join(installed, "next");
  const next = join(installed, "node_modules/.bin/next");
  writeGuide("nextjs", folder);
  for (const [file, code] of Object.entries(PROBES)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), code);
  }
  await runIn(folder, next, ["build"], ENV);
  assert.equal(existsSync(join(folder, "data")), false, "the build opened the store");

  const browser = await chromium.launch({
    executablePath: findProgram("browser"),
    args: ["--disable-background-networking"],
  });
  try {
    await whileServing(folder, [next, "start"], (origin, printed) =>
      inProduction(origin, printed, browser, createClient),
    );
  } finally {
    await browser.close();
  }
  await inDevelopment(folder, next);
}
