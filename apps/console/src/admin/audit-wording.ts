import { roleLabel } from "@eco-it/react/parts";
import type { inferOutput } from "@trpc/tanstack-react-query";
import type { trpc } from "../api.ts";
import type { Wording } from "../i18n/language.tsx";

export type Entry = inferOutput<typeof trpc.admin.audit>["logs"][number];

function lookUp(texts: Record<string, string>, key: unknown): string {
  return new Map(Object.entries(texts)).get(String(key)) ?? "";
}

/** What an entry says beyond its type and its target, in the reader's language. */
export function describeEntry({ event, params }: Entry, { t, format }: Wording): string {
  const { audit } = t;
  const text = (name: string): string => String(params[name] ?? "");
  switch (event) {
    case "user.created":
    case "session.started":
      if (params.method === "provider") return audit.withProvider(text("label"));
      return params.method === "admin" ? lookUp(t.roles, params.rol) : lookUp(audit.methods, params.method);
    case "session.refused":
      return lookUp(audit.methods, params.reason);
    case "user.banned": {
      const term = params.until
        ? `${audit.until} ${format.dateTime(text("until"))}`
        : t.moderation.durations.forever.toLowerCase();
      return params.reason ? `${text("reason")} (${term})` : term;
    }
    case "user.role_changed":
      return lookUp(t.roles, params.rol);
    case "user.updated":
      return text("fields");
    case "users.imported":
      return `${text("files")}: ${text("count")}`;
    case "email.changed":
      return audit.previous(text("previous"));
    case "provider.linked":
      return text("label");
    case "provider.unlinked":
      return audit.unlinked(text("label"));
    default: {
      const role = params.role && roleLabel(text("role"), t);
      const about = [params.teamName, params.invited, role, params.keyName, params.scopes, params.reason].filter(
        Boolean,
      );
      return [lookUp(audit.events, event), about.join(", ")].filter(Boolean).join(": ");
    }
  }
}
