import { expect, test } from "vitest";
import { launch, ROOT_FOLDER, untilAnswering } from "../test-support/command.ts";
import { httpClient } from "../test-support/http.ts";
import { PASSWORD } from "../test-support/library.ts";
import { freePort } from "../test-support/scratch.ts";

async function startExample(name) {
  const env = { PATH: process.env.PATH, PORT: await freePort() };
  const run = launch([process.execPath, "--import", "tsx", "src/server.ts"], {
    cwd: `${ROOT_FOLDER}examples/${name}`,
    env,
  });
  const url = `http://127.0.0.1:${env.PORT}/api`;
  await untilAnswering(run, url);
  return { api: httpClient(url) };
}

test("the Express example guards its own routes", async () => {
  const { api } = await startExample("express");
  const { token } = (await api.login("ana@example.com", PASSWORD)).body;
  expect((await api.get("/hello/Cali")).code).toBe("TOKEN_REQUIRED");
  expect((await api.get("/hello/Cali", { token })).body).toEqual({ message: "Hola, Ana, desde Cali" });
  expect((await api.get("/reports", { token })).code).toBe("ADMIN_REQUIRED");
});
