import type { Store } from "../../parts/store.ts";
import { sqlAudit } from "./audit.ts";
import { sqlCodes } from "./codes.ts";
import { sqlCounters } from "./counters.ts";
import type { SqlDatabase } from "./database.ts";
import { sqlDevices } from "./devices.ts";
import { sqlFields } from "./fields.ts";
import { sqlTeams } from "./teams.ts";
import { sqlWebhooks } from "./webhooks.ts";

type SharedParts = Pick<Store, "audit" | "codes" | "counters" | "devices" | "fields" | "teams" | "webhooks">;

/** The parts of a store that are the same on SQLite and PostgreSQL. */
export function sharedParts(database: SqlDatabase): SharedParts {
  return {
    audit: sqlAudit(database),
    codes: sqlCodes(database),
    counters: sqlCounters(database),
    devices: sqlDevices(database),
    fields: sqlFields(database),
    teams: sqlTeams(database),
    webhooks: sqlWebhooks(database),
  };
}
