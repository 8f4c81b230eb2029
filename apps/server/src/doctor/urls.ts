import { isIP } from "node:net";
import { isPrivateChannel, relyingPartyOf } from "@eco-it/auth/internal";
import type { Settings } from "../settings/settings.ts";
import { broken, type Finding, ok, warning } from "./finding.ts";

/** The last two labels. Under a suffix such as co.uk it takes two sites for one, and so says nothing. */
function siteOf(url: string): string {
  const { hostname } = new URL(url);
  return isIP(hostname) ? hostname : hostname.split(".").slice(-2).join(".");
}

function checkFrontUrl(url: string, backUrl: string): Finding[] {
  if (/^https:/i.test(backUrl) && /^http:/i.test(url) && !isPrivateChannel(url))
    return [warning(`FRONT_URL ${url} is plain http, where a browser drops the Secure cookie. Serve it over https`)];
  if (siteOf(url) === siteOf(backUrl)) return [];
  return [
    warning(
      `FRONT_URL ${url} is on another site than BACK_URL, so it gets no cookie. Use Bearer tokens there, or put both under one domain`,
    ),
  ];
}

export function checkUrls(settings: Settings): Finding[] {
  const { BACK_URL, FRONT_URL, TRUST_PROXY, PASSKEY_RP_ID, FEATURES, isProduction } = settings;
  const findings = FRONT_URL.flatMap((url) => checkFrontUrl(url, BACK_URL));
  const isHttps = /^https:/i.test(BACK_URL);
  if (isHttps && TRUST_PROXY === undefined)
    findings.push(
      broken(
        "BACK_URL is https, so a proxy is in front, and TRUST_PROXY is not set: all users share its address and one login limit. Set TRUST_PROXY to the number of proxies",
      ),
    );
  if (!isPrivateChannel(BACK_URL))
    findings.push(
      warning(
        "BACK_URL is plain http, so passwords travel in the clear and browsers refuse passkeys. Put an https proxy in front",
      ),
    );
  else if (isProduction && !isHttps)
    findings.push(warning(`BACK_URL is ${BACK_URL} in production. Set it to the URL that users reach`));
  if (
    FEATURES.includes("passkeys") &&
    !relyingPartyOf({ frontUrls: FRONT_URL, backUrl: BACK_URL, passkeyRpId: PASSKEY_RP_ID })
  )
    findings.push(
      warning(
        "Nobody can add a passkey, since BACK_URL and FRONT_URL do not name one domain. Set PASSKEY_RP_ID to the domain that covers them",
      ),
    );
  return findings.length > 0 ? findings : [ok("BACK_URL, FRONT_URL and TRUST_PROXY fit together")];
}
