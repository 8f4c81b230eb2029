import type { Core } from "../../flows/core.ts";
import { findLockOuts } from "../../flows/factors/warnings.ts";
import type { SignInCount } from "../../parts/tokens/sign-in-tally.ts";
import type { HttpApi } from "../http/api.ts";
import { httpProviders } from "../http/providers/all.ts";

/** What the command's metrics and its doctor may see of an installation. None of it changes anything. */
export interface Inspection {
  signIns(): SignInCount[];
  waitingHashes(): number;
  openStreams(): number;
  /** The name of the route that a request to the router went to, if it is ours. */
  routeName(method: string, url: string): string | undefined;
  lockOuts(): Promise<string[]>;
  /** The providers that are on. One with no discovery has no `discover`. */
  providers(): { name: string; discover?(): Promise<unknown> }[];
}

const INSIDES = new WeakMap<object, { core: Core; api: HttpApi }>();

export function allowInspection(auth: object, core: Core, api: HttpApi): void {
  INSIDES.set(auth, { core, api });
}

export function inspect(auth: object): Inspection {
  const inside = INSIDES.get(auth);
  if (!inside) throw new TypeError("inspect: expected what createAuth returned");
  const { core, api } = inside;
  return {
    signIns: () => core.signIns.counts,
    waitingHashes: () => core.hasher.waiting(),
    openStreams: () => core.watcher.size,
    routeName: api.nameOf,
    lockOuts: () => findLockOuts(core),
    providers() {
      const connections = new Map(httpProviders(core.settings).map(({ name, connection }) => [name, connection]));
      return [...connections].flatMap(([name, connection]) =>
        connection ? { name, discover: connection.discover } : [],
      );
    },
  };
}
