import type { Core } from "../../flows/core.ts";
import { findLockOuts } from "../../flows/factors/warnings.ts";
import type { SignInCount } from "../../parts/tokens/sign-in-tally.ts";
import { httpProviders } from "../http/providers/all.ts";

/** What the command's metrics and its doctor may see of an installation. None of it changes anything. */
export interface Inspection {
  signIns(): SignInCount[];
  waitingHashes(): number;
  openStreams(): number;
  lockOuts(): Promise<string[]>;
  /** The providers that are on. One with no discovery has no `discover`. */
  providers(): { name: string; discover?(): Promise<unknown> }[];
}

const CORES = new WeakMap<object, Core>();

export function allowInspection(auth: object, core: Core): void {
  CORES.set(auth, core);
}

export function inspect(auth: object): Inspection {
  const core = CORES.get(auth);
  if (!core) throw new TypeError("inspect: expected what createAuth returned");
  return {
    signIns: () => core.signIns.counts,
    waitingHashes: () => core.hasher.waiting(),
    openStreams: () => core.watcher.size,
    lockOuts: () => findLockOuts(core),
    providers() {
      const connections = new Map(httpProviders(core.settings).map(({ name, connection }) => [name, connection]));
      return [...connections].flatMap(([name, connection]) =>
        connection ? { name, discover: connection.discover } : [],
      );
    },
  };
}
