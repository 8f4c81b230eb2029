export interface ConsoleOptions {
  /** Where `auth.router` or `auth.handler` is mounted, such as `/api`, or its full URL on another host of the same site. */
  api: string;
  /** By default the API's own `appName`. */
  appName?: string;
  /** False never asks for a missing last name, age or phone after signing in. */
  askForProfile?: boolean;
  /** A path that a proxy strips before requests reach this app. */
  proxyPath?: string;
}

const PATH = /^\/(?![/\\])/;

export function checkOptions(
  caller: string,
  {
    api,
    appName = "",
    askForProfile = true,
    proxyPath = "",
    basePath = "",
  }: Partial<ConsoleOptions & { basePath: string }> = {},
): void {
  const isApi = typeof api === "string" && (PATH.test(api) || (/^https?:\/\//.test(api) && URL.canParse(api)));
  const faults = [
    !isApi && "api: expected a path such as /api, or a full URL",
    typeof appName !== "string" && "appName: expected text",
    typeof askForProfile !== "boolean" && "askForProfile: expected true or false",
    proxyPath !== "" && !PATH.test(proxyPath) && "proxyPath: expected a path such as /id",
    basePath !== "" && !PATH.test(basePath) && "basePath: expected a path such as /admin",
  ].filter(Boolean);
  if (faults.length > 0) throw new TypeError(`${caller}: ${faults.join("; ")}`);
}
