// A serverless host, which freezes itself once each reply has gone and what it was given to wait for has settled.
import { once } from "node:events";
import { serve } from "@hono/node-server";
import { createAuth } from "../../../../packages/auth/dist/web.js";
import { openStore } from "../../../../test-support/built-store.mjs";

const { MAIL_URL, OPTIONS, PORT } = process.env;
const store = await openStore(process.env);
let aheadMs = 0;
const auth = createAuth({
  ...JSON.parse(OPTIONS),
  store,
  serverless: true,
  clock: () => new Date(Date.now() + aheadMs),
  mailer: { send: ({ kind, code }) => fetch(MAIL_URL, { method: "POST", body: JSON.stringify({ kind, code }) }) },
});

async function cron(request) {
  aheadMs += Number(new URL(request.url).searchParams.get("later"));
  await auth.runJobs();
  return new Response("done");
}

async function answer(request, { outgoing }) {
  const waited = [once(outgoing, "finish")];
  const waitUntil = (work) => waited.push(work);
  const response = await (request.url.includes("/cron")
    ? cron(request)
    : auth.handler(request, { ip: "::1", waitUntil }));
  Promise.all(waited).then(() => process.kill(process.pid, "SIGSTOP"));
  return response;
}

serve({ fetch: answer, port: Number(PORT), hostname: "127.0.0.1" }, () => console.log("listening"));
