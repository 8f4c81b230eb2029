import { accessSync, constants, existsSync } from "node:fs";
import { dirname } from "node:path";
import type { Store } from "@eco-it/auth";
import { describeError, type Finding, type Inspection } from "@eco-it/auth/internal";
import { createMailer } from "../mailer.ts";
import type { Settings } from "../settings/settings.ts";
import { broken, ok, warning } from "./finding.ts";

/** By this time a webhook has had six tries, so the failure is not a brief one. */
const OVERDUE_MINUTES = 5;

/** The store's file, or the nearest folder on the way to it, if that exists and cannot be written. */
function unwritablePath(file: string): string | undefined {
  let folder = dirname(file);
  while (!existsSync(folder)) folder = dirname(folder);
  return [file, folder].filter(existsSync).find((path) => {
    try {
      accessSync(path, constants.W_OK);
      return false;
    } catch {
      return true;
    }
  });
}

export async function checkStore({ store: described }: Settings, store: Store): Promise<Finding[]> {
  const place = described.isShared ? described.name : described.file;
  const { found, current } = store.format;
  await store.ping();
  const locked = !described.isShared && unwritablePath(described.file);
  if (locked)
    return [
      broken(`This user cannot write ${locked}, so a server would not start. Fix its owner or mode, or check DATA_DIR`),
    ];
  if (found === current) return [ok(`${place} answers, in format ${current}`)];
  if (found === 0)
    return [warning(`No server has started on ${place}. If one should have, check ${described.setting}`)];
  return [warning(`${place} is in format ${found}, and the next start takes it to ${current}. Make a backup first`)];
}

/** Connects to the mail server and signs in, but sends no mail. */
export async function checkMail(settings: Settings): Promise<Finding[]> {
  const findings: Finding[] = [];
  const reachesNobody = !settings.SMTP_URL && settings.isProduction;
  await createMailer(settings, {
    info: (text) => findings.push(reachesNobody ? warning(`${text}. Set it, or no user gets a code`) : ok(text)),
    warn: (details, text) => findings.push(broken(`${text} (${Object.values(details).join(", ")})`)),
  }).check();
  return findings;
}

export function checkProviders({ providers }: Inspection): Promise<Finding[]> {
  return Promise.all(
    providers().map(
      ({ name, discover }) =>
        discover?.().then(
          () => ok(`${name} answers its discovery`),
          (error: unknown) =>
            broken(
              `The discovery of ${name} failed. Check its issuer or tenant, and that this machine reaches it (${describeError(error)})`,
            ),
        ) ?? ok(`${name} is on. It needs no discovery, so it was not called`),
    ),
  );
}

export async function checkWebhooks({ WEBHOOK_URL }: Settings, store: Store): Promise<Finding[]> {
  const { count, oldest } = await store.webhooks.backlog();
  if (!oldest) return [ok(WEBHOOK_URL ? "None is waiting" : "They are off")];
  const minutes = Math.floor((Date.now() - oldest.getTime()) / 60_000);
  const backlog = `Waiting: ${count}, the oldest for ${minutes} min`;
  if (!WEBHOOK_URL)
    return [warning(`${backlog}, and WEBHOOK_URL is not set. Set it, or they are dropped after three days`)];
  if (minutes < OVERDUE_MINUTES) return [ok(backlog)];
  return [
    broken(
      `${backlog}. Check that a server runs and that WEBHOOK_URL answers 2xx; the server's log has the cause. Once it answers, a retry can take an hour`,
    ),
  ];
}
