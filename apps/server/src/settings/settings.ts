import { join, resolve } from "node:path";
import type { AuthOptions } from "@eco-it/auth";
import { describeStore, type StoreDescriptor } from "../store-descriptor.ts";
import { doubtsInEnvironment } from "./ambiguous-secrets.ts";
import { readEnvFile } from "./env-file.ts";
import { isProviderVariable, providerOptions } from "./providers.ts";
import { type Variables, variables } from "./variables.ts";

/** The checked variables, with the defaults that depend on one another filled in. */
export interface Settings extends Variables {
  HOST: string;
  BACK_URL: string;
  isProduction: boolean;
  store: StoreDescriptor;
  google: AuthOptions["google"];
  providers: ReturnType<typeof providerOptions>;
  /** Values that were taken, and may not be what was meant. */
  warnings: string[];
}

function withoutEmpty(values: Record<string, string | undefined>): Record<string, string | undefined> {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value?.trim()));
}

/** For a Service named `metrics`, Kubernetes gives every pod `METRICS_PORT=tcp://…`. That is not meant for us. */
function withoutServiceLinks(environment: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const isServiceLink = (name: string, value = ""): boolean =>
    name.endsWith("_PORT") && /^(tcp|udp|sctp):\/\//.test(value);
  return Object.fromEntries(Object.entries(environment).filter(([name, value]) => !isServiceLink(name, value)));
}

function googleOptions(values: Variables): AuthOptions["google"] {
  const clientId = values.GOOGLE_CLIENT_ID ?? values.CLIENT_ID;
  const clientSecret = values.GOOGLE_CLIENT_SECRET ?? values.CLIENT_SECRET;
  if (!clientId && !clientSecret) return undefined;
  if (!clientId) throw new Error("GOOGLE_CLIENT_ID: expected a value, since the client secret is set");
  if (!clientSecret) throw new Error("GOOGLE_CLIENT_SECRET: expected a value, since the client id is set");
  return {
    clientId,
    clientSecret,
    callbackUrl: values.GOOGLE_CALLBACK_URL,
    tokenInQuery: values.GOOGLE_TOKEN_IN_QUERY,
    trustEmail: values.GOOGLE_TRUST_EMAIL,
    authorizationUrl: values.GOOGLE_AUTHORIZATION_URL,
    tokenUrl: values.GOOGLE_TOKEN_URL,
    userinfoUrl: values.GOOGLE_USERINFO_URL,
  };
}

/** Reads the environment, then the `.env` file. A bad value throws with its name, and never with the value. */
export async function loadSettings(environment: NodeJS.ProcessEnv = process.env, envFile = ".env"): Promise<Settings> {
  const fromFile = await readEnvFile(
    envFile,
    (name) => Object.hasOwn(variables.shape, name) || isProviderVariable(name),
  );
  const doubts = doubtsInEnvironment(environment);
  const fatal = doubts.find(({ stopsTheStart }) => stopsTheStart);
  if (fatal) throw new Error(fatal.cause);
  const values = { ...withoutEmpty(fromFile.values), ...withoutEmpty(withoutServiceLinks(environment)) };
  const { data, error } = variables.safeParse(values);
  if (error) throw new Error(error.issues.map(({ path, message }) => `${String(path[0])}: ${message}`).join("\n"));
  const dataFolder = resolve(data.DATA_DIR);
  const store = describeStore(data, join(dataFolder, "auth.sqlite"));
  if (store.isShared && !data.JWT_SECRET) {
    throw new Error(
      `JWT_SECRET: expected a value, since all instances on one ${store.name} must share it. Try: openssl rand -hex 32`,
    );
  }
  if (data.WEBHOOK_URL && !data.WEBHOOK_SECRET)
    throw new Error("WEBHOOK_SECRET: expected a value, since WEBHOOK_URL is set");
  if (data.WEBHOOK_SECRET && !data.WEBHOOK_URL)
    throw new Error("WEBHOOK_URL: expected a URL, since WEBHOOK_SECRET is set");
  if (data.METRICS_PORT === data.PORT) throw new Error("METRICS_PORT: expected another port than PORT");
  const isProduction = data.NODE_ENV === "production";
  return {
    ...data,
    HOST: data.HOST ?? (isProduction ? "0.0.0.0" : "127.0.0.1"),
    BACK_URL: data.BACK_URL ?? `http://localhost:${data.PORT}`,
    DATA_DIR: dataFolder,
    isProduction,
    store,
    google: googleOptions(data),
    providers: providerOptions(values),
    warnings: [...fromFile.warnings, ...doubts.map(({ cause }) => cause)],
  };
}
