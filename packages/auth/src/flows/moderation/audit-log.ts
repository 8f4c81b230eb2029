import { z } from "zod";
import { fault } from "../../base/faults.ts";
import { parseId } from "../../base/ids.ts";
import { choiceInput, inputObject, stringInput } from "../../base/input.ts";
import { DEFAULT_PAGE_SIZE, nextCursor, pageInputs, toCursor } from "../../base/paging.ts";
import { AUDIT_TYPES } from "../../parts/audit/audit-store.ts";
import { anyEmail, spellingsOf } from "../../parts/users/email.ts";
import { isoTime } from "../../parts/users/usuario.ts";
import type { Core, Requester } from "../core.ts";

export const auditQuery = inputObject({
  userId: stringInput("userId").refine(parseId, fault("BAD_FORMAT", "notAUserId")).toLowerCase().optional(),
  email: anyEmail.optional().describe("Also finds deleted users and failed sign-ins"),
  teamId: stringInput("teamId").refine(parseId, fault("BAD_FORMAT", "notATeamId")).toLowerCase().optional(),
  type: choiceInput("type", AUDIT_TYPES).optional(),
  ...pageInputs,
}).prefault({});

export const auditPage = z.object({
  logs: z.array(
    z.object({
      _id: z.string(),
      type: z.enum(AUDIT_TYPES),
      event: z
        .string()
        .nullable()
        .describe("A stable name, such as user.banned. Null in an entry that 0.1.0 or 0.2.0 wrote"),
      params: z.record(z.string(), z.union([z.string(), z.number(), z.boolean(), z.null()])),
      action: z.string(),
      details: z.string(),
      user: z.string().nullable(),
      actorId: z.string().nullable(),
      targetId: z.string().nullable(),
      ip: z.string().nullable(),
      createdAt: isoTime,
    }),
  ),
  nextCursor,
});

export async function listAudit(
  core: Core,
  { messages }: Requester,
  { limit = DEFAULT_PAGE_SIZE, cursor, email, ...filter }: z.output<typeof auditQuery>,
): Promise<z.infer<typeof auditPage>> {
  const owner = email ? await core.store.users.findAccount("email", email) : null;
  const address = email ? { spellings: spellingsOf(email), ownerId: owner?.id } : undefined;
  const { items, next } = await core.store.audit.list({ ...filter, address }, { limit, after: cursor ?? undefined });
  return {
    logs: items.map(({ id, ...entry }) => ({
      _id: id,
      ...entry,
      action: messages.auditActions[entry.type],
      createdAt: entry.createdAt.toISOString(),
    })),
    nextCursor: toCursor(next),
  };
}
