import type { AnyTRPCProcedure } from "@trpc/server";
import type { Settings } from "../../parts/settings.ts";
import { PROCEDURES } from "../trpc/app-router.ts";
import { definitionOf, featuresLacking, type Meta } from "../trpc/declaration.ts";
import { type Envelope, spread, spreadAndData, under } from "./envelopes.ts";

export interface Route {
  /** In lower case, as OpenAPI writes it. */
  method: string;
  path: string;
  procedure: AnyTRPCProcedure;
  declared: Meta;
  envelope: Envelope;
}

function envelopeFor({ effect, replyKey }: Meta): Envelope {
  if (effect === "signs-in") return spreadAndData;
  return replyKey ? under(replyKey) : spread;
}

/** The REST face, as the procedures declare it. */
export const ROUTES: Route[] = [...PROCEDURES.values()].flatMap((procedure) => {
  const declared = definitionOf(procedure).meta;
  return [declared.route].flat().map((route) => {
    const [method = "", path = ""] = route.split(" ");
    return { method: method.toLowerCase(), path, procedure, declared, envelope: envelopeFor(declared) };
  });
});

export function routesFor(settings: Pick<Settings, "features">): Route[] {
  return ROUTES.filter(({ declared }) => featuresLacking(settings, declared).length === 0);
}
