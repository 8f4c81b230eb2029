import type { AuditStore } from "./audit/audit-store.ts";
import type { CodeStore } from "./codes/code-store.ts";
import type { DeviceStore } from "./devices/device-store.ts";
import type { FieldStore } from "./fields/field.ts";
import type { CounterStore } from "./limits/counter-store.ts";
import type { TeamStore } from "./teams/team-store.ts";
import type { UserStore } from "./users/user-store.ts";
import type { WebhookStore } from "./webhooks/webhook-store.ts";

/** This leaves one second to send the reply, which is due within five seconds. */
export const STORE_DEADLINE_MS = 4000;

/**
 * A store keeps all data. Each call settles within `STORE_DEADLINE_MS`, and rejects with `UNAVAILABLE` when the store
 * cannot answer. A write that resolved is durable, and every instance sees it. A write that rejected may or may not
 * have happened.
 *
 * Only `close` is public. The other members change with the library.
 */
export interface Store {
  users: UserStore;
  teams: TeamStore;
  codes: CodeStore;
  counters: CounterStore;
  audit: AuditStore;
  devices: DeviceStore;
  fields: FieldStore;
  webhooks: WebhookStore;
  /** The format that opening found, which is 0 for a new store, and the one that this release writes. */
  format: { found: number; current: number };
  ping(): Promise<void>;
  /**
   * Runs `work` that can wait, without waking a database that may be asleep. In such a database the work starts with
   * the next call. It runs once, however often it was passed meanwhile.
   */
  whenAwake(work: () => void): void;
  /** Tells `listener` what an operator should know: first what opening found, then whatever comes up. */
  onWarning(listener: (message: string) => void): void;
  /** Stops whatever the store does at intervals, for a process that may be frozen. */
  stopTimers(): void;
  /** Closes the store, but not a pool or connection that you passed in. Call `auth.close()` first. */
  close(): Promise<void>;
}

export interface OpenOptions {
  /** Pass true for a store that you will only read. It then opens without the right to write. */
  readOnly?: boolean;
}

export function refuseNewerFormat(found: number, known: number): void {
  if (found <= known) return;
  throw new Error(
    `a newer release of Eco-It Auth wrote this store (format ${found}; this release reads up to ${known}). Upgrade to open it`,
  );
}
