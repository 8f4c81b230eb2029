import type { Core } from "../../../flows/core.ts";
import { providersOf } from "../../../parts/providers/catalogue.ts";
import { anyIssuer, apple, github, microsoft } from "./descriptions.ts";
import { googleProviders } from "./google.ts";
import { type Description, oauthProvider } from "./oauth.ts";
import type { HttpProvider } from "./provider.ts";

function describe(name: string, settings: Core["settings"]): Description | undefined {
  if (name === "github") return settings.github && github(settings.github);
  if (name === "microsoft") return settings.microsoft && microsoft(settings.microsoft);
  if (name === "apple") return settings.apple && apple(settings.apple);
  const issuer = settings.oidc[name];
  return issuer && anyIssuer(issuer);
}

/**
 * A provider that is not configured gets no routes, so the host may use those paths. Only Google's original path is
 * always ours. Nothing is fetched until someone signs in.
 */
export function httpProviders(settings: Core["settings"]): HttpProvider[] {
  const others = providersOf(settings).flatMap((provider) => {
    const description = describe(provider.name, settings);
    return description ? oauthProvider(provider, description) : [];
  });
  return [...googleProviders(settings), ...others];
}
