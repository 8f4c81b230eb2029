import type { Usuario } from "@eco-it/client";
import { KeyList, Loaded, Section, useFeature } from "@eco-it/react/parts";
import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import type { inferOutput } from "@trpc/tanstack-react-query";
import type { ReactElement } from "react";
import { client, trpc } from "../api.ts";
import { useWording } from "../i18n/language.tsx";
import { outranks } from "./ranks.ts";

/** Undefined where the server has no keys, or the actor may not see this user's. */
export function useKeysOf(
  user: Usuario,
  actor: Usuario,
): UseQueryResult<inferOutput<typeof trpc.admin.users.keys.list>, unknown> | undefined {
  const enabled = useFeature("api-keys") && outranks(actor, user);
  const query = useQuery(trpc.admin.users.keys.list.queryOptions({ id: user.id }, { enabled }));
  return enabled ? query : undefined;
}

export function UserKeys({ user, actor }: { user: Usuario; actor: Usuario }): ReactElement | null {
  const { t } = useWording();
  const query = useKeysOf(user, actor);
  if (!query) return null;
  return (
    <Section title={t.keys.title}>
      <Loaded query={query}>
        {({ keys }) => (
          <KeyList
            keys={keys}
            about={({ teamId }) => (teamId ? `${t.teams.team} ${teamId}` : undefined)}
            revoke={({ id }) => client.api.admin.users.keys.revoke.mutate({ id: user.id, keyId: id })}
          />
        )}
      </Loaded>
    </Section>
  );
}
