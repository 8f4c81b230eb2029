export const ENCODE_CREDENTIALS =
  "expected the user and the password to be percent-encoded: @ is %40, / is %2F, ? is %3F, # is %23 and % is %25";

/** What comes before an `@` that is part of a query's value, as in `host:25/?name=a@b`. */
const BEFORE_AT_IN_QUERY = /^([^/?#]*@)?(([\w.-]+|\[[\da-f:]+\])(:\d+)?(,|(?=\/)))+\/[\w-]*\?([^#]*&)?[\w.]+=[^&#]*$/i;

/**
 * Whether a URL's password holds a character that ends it early. A parser then takes part of the password for
 * the host, asks the DNS for it, and quotes it in its error. So such a URL must be refused before any parser sees it.
 */
export function hasLooseCredentials(url: string): boolean {
  const beforeLastAt = /:\/\/(.*)@/s.exec(url)?.[1] ?? "";
  return /[/?#]/.test(beforeLastAt) && !BEFORE_AT_IN_QUERY.test(beforeLastAt);
}
