import { z } from "zod";
import { AuthError } from "../../base/errors.ts";
import { toSeconds } from "../../base/time.ts";
import type { Device } from "../../parts/devices/device-store.ts";
import { isRevoked, type Session } from "../../parts/tokens/guard.ts";
import { revokeToken } from "../../parts/tokens/revoke.ts";
import { actorFor } from "../../parts/users/actor.ts";
import type { User } from "../../parts/users/user.ts";
import { isoTime } from "../../parts/users/usuario.ts";
import { announce } from "../announce.ts";
import type { Core, Requester } from "../core.ts";

const MAX_LISTED = 100;

export const deviceList = z.object({
  devices: z.array(
    z.object({
      id: z.string(),
      current: z.boolean(),
      method: z.string().describe("password, code, passkey or a provider's name"),
      ip: z.string().nullable(),
      userAgent: z.string().nullable(),
      createdAt: isoTime,
      expiresAt: isoTime,
    }),
  ),
});

function tokenOf({ id, userId, tokenVersion, createdAt, expiresAt }: Device): Parameters<typeof revokeToken>[1] {
  return { id, userId, version: tokenVersion, iat: toSeconds(createdAt), exp: toSeconds(expiresAt) };
}

async function workingDevices(core: Core, user: User): Promise<Device[]> {
  const noted = await core.store.devices.list(
    user.id,
    user.tokenVersion,
    core.now(),
    MAX_LISTED + user.revokedTokens.length,
  );
  return noted.filter((device) => !isRevoked(tokenOf(device), user)).slice(0, MAX_LISTED);
}

export async function listDevices(core: Core, { token, user }: Session): Promise<z.infer<typeof deviceList>> {
  const working = await workingDevices(core, user);
  return {
    devices: working.map(({ id, method, ip, userAgent, createdAt, expiresAt }) => ({
      id,
      current: id === token.id,
      method,
      ip,
      userAgent,
      createdAt: createdAt.toISOString(),
      expiresAt: expiresAt.toISOString(),
    })),
  };
}

export async function logoutDevice(core: Core, requester: Requester, session: Session, id: string): Promise<void> {
  const device = await core.store.devices.find(id);
  const isOwn = device?.userId === session.user.id && device.expiresAt > core.now();
  const user = isOwn && (await revokeToken(core, tokenOf(device)));
  if (!user) throw new AuthError("NOT_FOUND", { phrase: ({ refusals }) => refusals.noSuchDevice });
  await announce(core, "signedOut", actorFor(user, requester), user);
}

/** A token does not say which passkey it came from, so when one is removed, all but the caller's that came from any end. */
export async function logoutPasskeyDevices(core: Core, { token }: Session, user: User): Promise<void> {
  for (const device of await workingDevices(core, user)) {
    if (device.method === "passkey" && device.id !== token.id) await revokeToken(core, tokenOf(device));
  }
}
