/** Unlike `URL.origin`, it knows an app's own scheme. It is never the text "null", which any sandboxed page sends. */
export function originOf(url: string): string | null {
  const { protocol, host } = URL.canParse(url) ? new URL(url) : {};
  return host ? `${protocol}//${host.toLowerCase()}` : null;
}

function isLoopback(url: URL): boolean {
  return /^(([\w-]+\.)*localhost|127(\.\d+){3}|\[::1\])$/i.test(url.hostname);
}

/** Whether a secret may be sent there. */
export function isPrivateChannel(text: string): boolean {
  const url = URL.canParse(text) && new URL(text);
  return url && (url.protocol === "https:" || (url.protocol === "http:" && isLoopback(url)));
}

/** Those of the apps and of this server. */
export function ownOrigins({ frontUrls, backUrl }: { frontUrls: string[]; backUrl?: string }): string[] {
  return [...frontUrls, backUrl].flatMap((url) => (url && originOf(url)) || []);
}
