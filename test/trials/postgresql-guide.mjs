import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { postgresTool, queryOnce, startPostgres } from "../../test-support/postgres.mjs";
import { ENV, packagesOf, writeGuide } from "./guides.mjs";
import { install } from "./steps.mjs";

const run = promisify(execFile);

/** For each tool, the commands that the guide starts with, and those that run again once there is a user. */
const TOOLS = {
  drizzle: [["drizzle-kit generate", "drizzle-kit migrate"], ["drizzle-kit push --force"]],
  prisma: [
    ["prisma migrate dev --name posts", "prisma generate"],
    ["prisma migrate dev --name nothing", "prisma db push"],
  ],
};

async function dumpOf(uri, ...flags) {
  const { stdout } = await run(postgresTool("pg_dump"), ["--schema=eco_auth", ...flags, uri]);
  // These lines hold a key that is new in each dump.
  return stdout.replace(/^\\(un)?restrict .*$/gm, "");
}

export default async function trial(folder, { auth }) {
  await install(folder, [auth, ...packagesOf("postgresql")]);
  writeGuide("postgresql", folder);
  const postgres = await startPostgres();
  try {
    for (const [tool, [first, later]] of Object.entries(TOOLS)) {
      await postgres.query(`CREATE DATABASE ${tool}`);
      const DATABASE_URL = postgres.uri.replace(/postgres$/, tool);
      const options = { cwd: folder, env: { ...process.env, ...ENV, DATABASE_URL, CHECKPOINT_DISABLE: "1" } };
      const npx = (line, [command, ...args] = line.split(" ")) =>
        run(join(folder, "node_modules/.bin", command), args, options);

      await npx("tsx auth.ts");
      const tables = await dumpOf(DATABASE_URL, "--schema-only");
      for (const command of first) await npx(command);
      assert.match((await npx(`tsx with-${tool}.ts`)).stdout, /Hello.*ana@example\.com/s);
      const rows = await dumpOf(DATABASE_URL, "--data-only");
      for (const command of later) await npx(command);
      assert.equal(await dumpOf(DATABASE_URL, "--schema-only"), tables);
      assert.equal(await dumpOf(DATABASE_URL, "--data-only"), rows);
      const keys =
        "SELECT FROM pg_constraint WHERE confrelid = 'eco_auth.users'::regclass AND connamespace = 'public'::regnamespace";
      assert.equal((await queryOnce(DATABASE_URL, keys)).length, 1);
    }
  } finally {
    await postgres.stop();
  }
  const check = "--strict --noEmit --skipLibCheck --module preserve --target ES2023 with-drizzle.ts with-prisma.ts";
  await run(join(folder, "node_modules/.bin/tsc"), check.split(" "), { cwd: folder });
  return "Drizzle and Prisma refer to the users and join them, and their migrations leave our schema as it was.";
}
