/** Unlike `URL.origin`, it knows an app's own scheme. It is never the text "null", which any sandboxed page sends. */
export function originOf(url: string): string | null {
  const { protocol, host } = URL.canParse(url) ? new URL(url) : {};
  return host ? `${protocol}//${host.toLowerCase()}` : null;
}
