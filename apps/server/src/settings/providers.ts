import type { AuthOptions } from "@eco-it/auth";
import { commandSchemas } from "@eco-it/auth/internal";
import { toBoolean } from "./variables.ts";

type Providers = Pick<AuthOptions, "oidc" | "github" | "microsoft" | "apple">;

/** The end of each variable's name, and the library's option that it gives. The library owns the rules. */
const COMMON = { CLIENT_ID: "clientId", TRUST_EMAIL: "trustEmail" };
const BUILT_IN = {
  GITHUB: { ...COMMON, CLIENT_SECRET: "clientSecret", URL: "url" },
  MICROSOFT: { ...COMMON, CLIENT_SECRET: "clientSecret", TENANT: "tenant", URL: "url" },
  APPLE: { ...COMMON, TEAM_ID: "teamId", KEY_ID: "keyId", PRIVATE_KEY: "privateKey", URL: "url" },
};
const OIDC = { ...COMMON, CLIENT_SECRET: "clientSecret", ISSUER: "issuer", LABEL: "label", AUTH_METHOD: "authMethod" };
const OIDC_VARIABLE = new RegExp(`^(OIDC_.+)_(${Object.keys(OIDC).join("|")})$`);

export const PROVIDER_VARIABLES = Object.entries(BUILT_IN).flatMap(([prefix, options]) =>
  Object.keys(options).map((end) => `${prefix}_${end}`),
);

export function isProviderVariable(name: string): boolean {
  return PROVIDER_VARIABLES.includes(name) || OIDC_VARIABLE.test(name);
}

const schema = commandSchemas.options.pick({ oidc: true, github: true, microsoft: true, apple: true });

/** A bad or missing value throws with its variable's name, and never with the value. */
export function providerOptions(values: Record<string, string | undefined>): Providers {
  function read(prefix: string, options: Record<string, string>): object {
    const given = Object.entries(options).map(([end, option]) => {
      const value = values[`${prefix}_${end}`];
      return [option, value && option === "trustEmail" ? toBoolean(value.trim()) : value];
    });
    return Object.fromEntries(given);
  }

  // Other programs use names such as APPLE_TEAM_ID and GITHUB_URL, so only a client's id or secret turns a provider on.
  const isOn = (prefix: string): boolean => ["CLIENT_ID", "CLIENT_SECRET"].some((end) => values[`${prefix}_${end}`]);
  const issuers = Object.keys(values)
    .flatMap((name) => OIDC_VARIABLE.exec(name)?.[1] ?? [])
    .filter((prefix) => isOn(prefix) || values[`${prefix}_ISSUER`])
    .sort();
  const options = {
    ...Object.fromEntries(
      Object.entries(BUILT_IN).flatMap(([prefix, own]) =>
        isOn(prefix) ? [[prefix.toLowerCase(), read(prefix, own)]] : [],
      ),
    ),
    oidc: Object.fromEntries(issuers.map((prefix) => [prefix.slice("OIDC_".length).toLowerCase(), read(prefix, OIDC)])),
  };
  const { error } = schema.safeParse(options);
  if (!error) return options as Providers;
  const variableAt = (path: PropertyKey[]): string =>
    path
      .map((part, index) => (index === path.length - 1 ? String(part).replace(/[A-Z]/g, "_$&") : part))
      .join("_")
      .toUpperCase();
  throw new Error(error.issues.map(({ path, message }) => `${variableAt(path)}: ${message}`).join("\n"));
}
