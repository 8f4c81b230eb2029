/** Unlike `URL.origin`, this handles an app's own scheme. It never returns "null", which any sandboxed page sends. */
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

/** Returns the origins of the web apps and of this server. */
export function ownOrigins({ frontUrls, backUrl }: { frontUrls: string[]; backUrl?: string }): string[] {
  return [...frontUrls, backUrl].flatMap((url) => (url && originOf(url)) || []);
}
