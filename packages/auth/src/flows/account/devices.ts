import { z } from "zod";
import { AuthError } from "../../base/errors.ts";
import { toSeconds } from "../../base/time.ts";
import type { Device } from "../../parts/devices/device-store.ts";
import type { Principal } from "../../parts/tokens/principal.ts";
import { isRevoked } from "../../parts/tokens/principal.ts";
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

function tokenOf(device: Device): Parameters<typeof revokeToken>[1] {
  return {
    id: device.id,
    userId: device.userId,
    version: device.tokenVersion,
    iat: toSeconds(device.createdAt),
    exp: toSeconds(device.expiresAt),
    passkeyMark: device.passkeyMark ?? (device.method === "passkey" ? "" : null),
  };
}

async function workingDevices(core: Core, user: User): Promise<Device[]> {
  // Removing a passkey may have signed out any number of the newest devices, so the search widens until the list is
  // full.
  for (let limit = MAX_LISTED + user.revokedTokens.length; ; limit *= 4) {
    const noted = await core.store.devices.list(user.id, user.tokenVersion, core.now(), limit);
    const working = noted.filter((device) => !isRevoked(tokenOf(device), user));
    if (working.length >= MAX_LISTED || noted.length < limit) return working.slice(0, MAX_LISTED);
  }
}

export async function listDevices(core: Core, { token, user }: Principal): Promise<z.infer<typeof deviceList>> {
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

export async function logoutDevice(core: Core, requester: Requester, principal: Principal, id: string): Promise<void> {
  const device = await core.store.devices.find(id);
  const isOwn = device?.userId === principal.user.id && device.expiresAt > core.now();
  const user = isOwn && (await revokeToken(core, tokenOf(device)));
  if (!user) throw new AuthError("NOT_FOUND", { phrase: ({ refusals }) => refusals.noSuchDevice });
  await announce(core, "session.ended", actorFor(user, requester), user);
}
