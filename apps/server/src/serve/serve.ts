import { setTimeout as sleep } from "node:timers/promises";
import { openInstallation } from "../installation.ts";
import { createMailer } from "../mailer.ts";
import { loadSettings } from "../settings/settings.ts";
import { print } from "../terminal.ts";
import { createApp } from "./app.ts";
import { ensureSuperadmin } from "./first-superadmin.ts";
import { startHttpServer } from "./http-server.ts";
import { createLogger } from "./logger.ts";
import { welcome } from "./welcome.ts";

/** Closing the store gets this long, since a frozen database server never answers. */
const STORE_CLOSE_MS = 2000;

/** The listeners stay, because npm forwards a Ctrl-C that the terminal has already sent. */
function stopSignal(): Promise<string> {
  return new Promise((resolve) => process.on("SIGTERM", resolve).on("SIGINT", resolve));
}

export async function serve(): Promise<void> {
  const settings = await loadSettings();
  const logger = await createLogger(settings.LOG_LEVEL);
  const mailer = createMailer(settings, logger);
  const { auth, store } = await openInstallation(settings, { mailer, logger, isServer: true });
  const stopping = stopSignal();

  const { METRICS_PORT, METRICS_HOST = settings.HOST } = settings;
  const onReply = METRICS_PORT
    ? await (await import("./metrics.ts")).serveMetrics({ auth, store }, METRICS_HOST, METRICS_PORT)
    : undefined;

  // The port comes first: a start that fails on it must not use up the password that is shown once.
  const server = await startHttpServer(
    createApp({ auth, store }, settings, logger),
    settings,
    logger,
    onReply,
    async () => {
      const newPassword = await ensureSuperadmin(auth, settings, logger);
      logger.info(`Listening on ${settings.HOST}:${settings.PORT}, with ${settings.store.name}`);
      if (newPassword || !settings.isProduction) await print(welcome(settings, newPassword));
    },
  );
  mailer.check();

  logger.info(`Stopping on ${await stopping}`);
  await Promise.all([auth.close(), server.stop()]);
  // The last requests may have left mail to send.
  await auth.close();
  await Promise.race([store.close(), sleep(STORE_CLOSE_MS)]);
  process.exit(0);
}
