import { ApiError, type Usuario } from "@eco-it/client";
import { BanTerms } from "@eco-it/react/parts";
import { type ReactNode, useState } from "react";
import { client, queryClient, trpc } from "../api.ts";
import { useWording } from "../i18n/language.tsx";

interface SeenBan {
  /** The user as the dialog shows them. It does not follow a refresh of the page behind the dialog. */
  seen: Usuario;
  /** Whether the server has refused a change, because the ban was no longer the one that the dialog showed. */
  hasChanged: boolean;
  dialog: { onOpen(): void; onClose(): void };
  /** Makes a call that holds only for the ban that was seen. After a refusal, `seen` has the present ban. */
  change(call: (target: { id: string; expectedBanHasta: string | null }) => Promise<unknown>): Promise<unknown>;
}

/** Keeps a dialog from replacing or lifting a ban that the admin has not seen. */
export function useSeenBan(user: Usuario): SeenBan {
  const [{ seen, hasChanged }, setState] = useState({ seen: user, hasChanged: false });
  return {
    seen,
    hasChanged,
    dialog: {
      onOpen: () => setState({ seen: user, hasChanged: false }),
      // The page refreshes only now, since an earlier refresh could remove the row or button that holds the dialog.
      onClose: () => void (hasChanged && queryClient.invalidateQueries(trpc.admin.pathFilter())),
    },
    async change(call) {
      try {
        return await call({ id: seen.id, expectedBanHasta: seen.banHasta });
      } catch (error) {
        if (error instanceof ApiError && error.code === "BAN_CHANGED") {
          setState({ seen: await client.api.admin.users.get.query({ id: seen.id }), hasChanged: true });
        }
        throw error;
      }
    },
  };
}

export function PresentBan({ user }: { user: Usuario }): ReactNode {
  const { moderation } = useWording().t;
  if (user.status !== "banned") return <p>{moderation.notBannedNow}</p>;
  return (
    <>
      <p>{moderation.presentBan}</p>
      <BanTerms {...user} />
    </>
  );
}
