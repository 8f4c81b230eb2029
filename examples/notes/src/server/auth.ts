import { type Auth, type AuthOptions, createAuth } from "@eco-it/auth";
import { z } from "zod";
import type { Notes } from "./notes.ts";

export function createNotesAuth(notes: Notes, options: AuthOptions): Auth {
  return createAuth({
    ...options,
    appName: "Team Notes",
    locale: "en",
    features: ["invitations", "user-editing"],
    fields: {
      plan: { schema: z.enum(["free", "pro"]), default: "free", writtenBy: "admin" },
      isModerator: { schema: z.boolean(), default: false, writtenBy: "admin" },
    },
    onEvent({ type, usuario }) {
      if (type === "user.created") notes.add(usuario.id, "Joined the team.");
      if (type === "user.deleted") notes.removeAllBy(usuario.id);
    },
  });
}
