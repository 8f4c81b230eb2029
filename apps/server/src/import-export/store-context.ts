import type { Store } from "@eco-it/auth";

/** What import and export work on: whole records, which the public API never shows. */
export interface StoreContext {
  store: Store;
  now(): Date;
}
