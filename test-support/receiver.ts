import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { Webhook } from "standardwebhooks";
import { listen } from "./scratch.ts";

export const WEBHOOK_SECRET = `whsec_${Buffer.from("a key for webhooks in tests, \xff\xfe", "latin1").toString("base64")}`;

/** Takes webhooks as a user's code would. `answer` gives the status, or nothing to stay silent. */
export async function webhookReceiver() {
  const receiver = { calls: [], answer: () => 204 };
  const server = createServer(async (req, res) => {
    const body = await text(req).catch(() => null);
    if (body === null) return;
    const call = {
      id: req.headers["webhook-id"],
      path: req.url,
      ...new Webhook(WEBHOOK_SECRET).verify(body, req.headers),
    };
    call.status = receiver.answer(call);
    receiver.calls.push(call);
    if (call.status) res.writeHead(call.status, { Location: "/elsewhere", ...receiver.headers }).end();
  });
  const webhookUrl = `http://127.0.0.1:${await listen(server)}/hook/`;
  return Object.assign(receiver, {
    options: { webhookUrl, webhookSecret: WEBHOOK_SECRET },
    settings: { WEBHOOK_URL: webhookUrl, WEBHOOK_SECRET },
  });
}
