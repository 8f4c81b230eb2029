import { type Auth, type AuthOptions, createAuth } from "@eco-it/auth";
import { z } from "zod";
import type { Notes } from "./notes.ts";

export function createNotesAuth(notes: Notes, options: AuthOptions): Auth {
  return createAuth({
    ...options,
    appName: "Team Notes",
    locale: "en",
    features: ["teams", "api-keys", "impersonation", "invitations", "user-editing"],
    teams: {
      roles: {
        editor: ["notes:read", "notes:write", "members:invite"],
        viewer: ["notes:read"],
      },
      onEvent({ type, team, member }) {
        if (type === "member.added" && member) notes.add(team.id, member.userId, "Joined the team.");
        if (type === "team.deleted") notes.removeAllIn(team.id);
      },
    },
    fields: {
      plan: { schema: z.enum(["free", "pro"]), default: "free", writtenBy: "admin" },
      isModerator: { schema: z.boolean(), default: false, writtenBy: "admin" },
    },
    onEvent({ type, usuario }) {
      if (type === "user.deleted") notes.removeAllBy(usuario.id);
    },
  });
}
