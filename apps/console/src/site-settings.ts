/** What the router tells the page, in its `<meta name="console">`. */
export interface SiteSettings {
  /** The path under which the console is served, with no slash at its end. */
  base: string;
  api: string;
  appName?: string;
  askForProfile: boolean;
}
