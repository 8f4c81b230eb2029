import type { ProviderSettings } from "./settings.ts";

export const ISSUERS = {
  google: "https://accounts.google.com",
  github: "https://github.com/login/oauth",
  apple: "https://appleid.apple.com",
};

const LABELS = { google: "Google", github: "GitHub", microsoft: "Microsoft", apple: "Apple" };

export interface KnownProvider {
  name: string;
  label: string;
  /** Microsoft has one for each tenant. */
  issuer?: string;
}

export function labelOf(name: string, { oidc }: ProviderSettings): string {
  if (Object.hasOwn(LABELS, name)) return LABELS[name as keyof typeof LABELS];
  return oidc[name]?.label ?? name.charAt(0).toUpperCase() + name.slice(1);
}

/** The providers that are configured, in the order of their buttons. */
export function providersOf(settings: ProviderSettings): KnownProvider[] {
  const { google, github, microsoft, apple, oidc } = settings;
  return [
    google && { name: "google", issuer: ISSUERS.google },
    github && { name: "github", issuer: `${github.url}/login/oauth` },
    microsoft && { name: "microsoft" },
    apple && { name: "apple", issuer: ISSUERS.apple },
    ...Object.entries(oidc).map(([name, { issuer }]) => ({ name, issuer })),
  ].flatMap((provider) => (provider ? { ...provider, label: labelOf(provider.name, settings) } : []));
}

/** The provider that a link signs in with today, which may have been renamed since. */
export function providerOfLink(
  settings: ProviderSettings,
  link: { provider: string; issuer: string },
): KnownProvider | undefined {
  const fitting = providersOf(settings).filter(({ name, issuer }) =>
    issuer ? new URL(issuer).href === new URL(link.issuer).href : name === link.provider,
  );
  return fitting.find(({ name }) => name === link.provider) ?? fitting[0];
}
