import { isIP } from "node:net";
import { isPrivateChannel } from "../../base/urls.ts";
import { type Places, relyingPartyOf } from "../../parts/factors/relying-party.ts";

/** `broken` is what fails for users today. A `warning` may be meant. Both say what to do. */
export interface Finding {
  level: "ok" | "warning" | "broken";
  text: string;
}

interface Deployment extends Places {
  backUrl: string;
  trustsProxy: boolean;
  hasPasskeys: boolean;
  isProduction: boolean;
}

const warning = (text: string): Finding => ({ level: "warning", text });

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

/** Judges the public URLs by the library's own rules for cookies and passkeys. */
export function diagnoseUrls(deployment: Deployment): Finding[] {
  const { backUrl, frontUrls, trustsProxy, hasPasskeys, isProduction } = deployment;
  const findings = frontUrls.flatMap((url) => checkFrontUrl(url, backUrl));
  const isHttps = /^https:/i.test(backUrl);
  if (isHttps && !trustsProxy)
    findings.push({
      level: "broken",
      text: "BACK_URL is https, so a proxy is in front, and TRUST_PROXY is not set: all users share its address and one login limit. Set TRUST_PROXY to the number of proxies",
    });
  if (!isPrivateChannel(backUrl))
    findings.push(
      warning(
        "BACK_URL is plain http, so passwords travel in the clear and browsers refuse passkeys. Put an https proxy in front",
      ),
    );
  else if (isProduction && !isHttps)
    findings.push(warning(`BACK_URL is ${backUrl} in production. Set it to the URL that users reach`));
  if (hasPasskeys && !relyingPartyOf(deployment))
    findings.push(
      warning(
        "Nobody can add a passkey, since BACK_URL and FRONT_URL do not name one domain. Set PASSKEY_RP_ID to the domain that covers them",
      ),
    );
  return findings.length > 0 ? findings : [{ level: "ok", text: "BACK_URL, FRONT_URL and TRUST_PROXY fit together" }];
}
