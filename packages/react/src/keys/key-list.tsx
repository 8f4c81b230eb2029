import type { Client } from "@eco-it/client";
import type { ReactElement } from "react";
import { ignoreGone } from "../state/action.ts";
import { useFeature } from "../state/config.ts";
import type { Output, Query } from "../state/queries.ts";
import { useOwnQuery } from "../state/queries.ts";
import { DialogButton } from "../ui/dialog-button.tsx";
import { useWording } from "../wording/wording.ts";

export type Key = Output<Client["api"]["user"]["keys"]["list"]["query"]>["keys"][number];

export function useOwnKeys(): Query<{ keys: Key[] }> {
  return useOwnQuery(useFeature("api-keys") && "keys", ({ api }) => api.user.keys.list.query());
}

function isExpired({ expiresAt }: Key): boolean {
  return expiresAt !== null && Date.parse(expiresAt) <= Date.now();
}

/** Names the keys that still work, or gives "" where there are none. */
export function namesOfKeys(keys: Key[] = []): string {
  return keys
    .filter((key) => !isExpired(key))
    .map(({ name }) => name)
    .join(", ");
}

/** Warns that API keys still work after a new password or a sign-out everywhere. A user who fears a thief must know. */
export function RemainingKeys({ keys }: { keys: Key[] | undefined }): ReactElement | null {
  const { t } = useWording();
  const names = namesOfKeys(keys);
  return names ? <p className="eco-note">{t.keys.remain(names)}</p> : null;
}

export function OwnRemainingKeys(): ReactElement {
  return <RemainingKeys keys={useOwnKeys().data?.keys} />;
}

interface KeyListProps {
  keys: Key[];
  /** Says whose key it is, or which team's. */
  about?(key: Key): string | undefined;
  revoke(key: Key): Promise<unknown>;
}

export function KeyList({ keys, about, revoke }: KeyListProps): ReactElement {
  const { t, format } = useWording();
  const { keys: text } = t;
  if (keys.length === 0) return <p className="eco-muted">{text.none}</p>;

  function termOf(key: Key): string {
    if (!key.expiresAt) return text.neverExpires;
    return (isExpired(key) ? text.expired : text.expires)(format.date(key.expiresAt));
  }

  return (
    <ul className="eco-items">
      {keys.map((key) => (
        <li key={key.id}>
          <div>
            <bdi>{key.name}</bdi> <code className="eco-muted">…{key.lastFour}</code>
            <p className="eco-note">{[about?.(key), key.scopes.join(", ")].filter(Boolean).join(" · ")}</p>
            <p className="eco-note">
              {termOf(key)} · {key.lastUsedAt ? t.passkeys.used(format.date(key.lastUsedAt)) : t.passkeys.unused}
            </p>
          </div>
          <DialogButton
            label={text.revoke}
            title={text.revokeTitle(key.name)}
            className="eco-small eco-caution"
            isDestructive
            action={() => revoke(key).catch(ignoreGone)}
          >
            <p>{text.revokeText}</p>
          </DialogButton>
        </li>
      ))}
    </ul>
  );
}
