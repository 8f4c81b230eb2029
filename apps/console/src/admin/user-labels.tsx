import type { Usuario } from "@eco-it/client";
import { useFeature } from "@eco-it/react/parts";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { trpc } from "../api.ts";
import { useWording } from "../i18n/language.tsx";

export function fullName({ nombre, apellido, email }: Usuario): string {
  return [nombre, apellido].filter(Boolean).join(" ") || email;
}

/** The rows of a list ask at the same moment, so they share one request. */
export function useIsInvited({ id }: Usuario): boolean {
  return (
    useQuery(trpc.admin.users.invitation.queryOptions({ id }, { enabled: useFeature("invitations") })).data
      ?.isPending ?? false
  );
}

export function StatusBadge({ user }: { user: Usuario }): ReactElement {
  const { t } = useWording();
  if (useIsInvited(user) && user.status === "active") return <span className="eco-badge">{t.invitedBadge}</span>;
  return <span className={`eco-badge ${user.status}`}>{t.statuses[user.status]}</span>;
}
