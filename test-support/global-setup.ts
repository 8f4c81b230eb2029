import { findBrowser, findCaddy } from "./binaries.mjs";
import { startMongod } from "./mongod.mjs";

/** What `find` gives, or null with a line on how to get it. CI must not pass by skipping. */
async function orSkip(tests, advice, find) {
  try {
    return await find();
  } catch (error) {
    const problem = `${advice} (${error.message.split("\n")[0]})`;
    if (process.env.CI === "true") throw new Error(`The ${tests} tests cannot run. ${problem}`);
    console.warn(`Skipping the ${tests} tests. ${problem}`);
    return null;
  }
}

export default async function setup(project) {
  const mongo = await orSkip("MongoDB", "Put mongod on PATH, or name it in MONGOD_BIN", startMongod);
  project.provide("mongod", mongo?.systemBinary ?? null);
  project.provide("mongoUri", mongo?.server.getUri() ?? null);
  project.provide(
    "browser",
    await orSkip("browser", "Install Chrome or Chromium, or name it in CHROME_BIN", findBrowser),
  );
  project.provide("caddy", await orSkip("proxy", "Put caddy on PATH, or name it in CADDY_BIN", findCaddy));
  return () => mongo?.server.stop();
}
