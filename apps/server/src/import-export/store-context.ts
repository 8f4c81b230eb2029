import type { Store } from "@eco-it/auth";

type UserStore = Store["users"];
/** A whole record, with its credentials. */
export type Account = Parameters<UserStore["insert"]>[0][number];

/** What import and export work on: whole records, which the public API never shows. */
export interface StoreContext {
  store: Store;
  now(): Date;
}
