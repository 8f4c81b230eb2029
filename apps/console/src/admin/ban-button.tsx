import type { Usuario } from "@eco-it/client";
import type { Edited, Values } from "@eco-it/react/parts";
import { DialogButton, Field, isPermanent } from "@eco-it/react/parts";
import { type ReactElement, useState } from "react";
import { client } from "../api.ts";
import { useWording } from "../i18n/language.tsx";
import { PresentBan, useSeenBan } from "./seen-ban.tsx";

function term(
  value: Values,
  edited: Edited,
  { banHasta }: Usuario,
): { dias: string } | { hasta: string } | { permanente: true } {
  const duration = value("duration");
  if (duration === "forever") return { permanente: true };
  if (duration !== "date") return { dias: duration };
  // The field drops the seconds, so an end that nobody touched is sent as it was stored.
  if (edited.hasta === undefined && banHasta && !isPermanent(banHasta)) return { hasta: banHasta };
  // The field holds local time. An empty one goes as it is, for the server to refuse beside the field.
  return { hasta: new Date(value("hasta")).toJSON() ?? "" };
}

/** A change starts from the ban as it is, so that editing the reason does not alter its end. */
function currentDuration({ banHasta }: Usuario): string {
  if (!banHasta) return "7";
  return isPermanent(banHasta) ? "forever" : "date";
}

function toLocalInput(iso: string | null): string {
  if (!iso || isPermanent(iso)) return "";
  const date = new Date(iso);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

function BanFields({ user }: { user: Usuario }): ReactElement {
  const { moderation } = useWording().t;
  const [chosen, setDuration] = useState<string>();
  const duration = chosen ?? currentDuration(user);
  return (
    <>
      <Field name="motivo" hint={moderation.reasonHint} autoComplete="off" stored={user.banReason ?? ""} isOptional />
      <fieldset className="eco-choices">
        <legend>{moderation.duration}</legend>
        {Object.entries(moderation.durations).map(([choice, label]) => (
          <label key={choice}>
            <input
              type="radio"
              name="duration"
              value={choice}
              checked={choice === duration}
              onChange={() => setDuration(choice)}
            />
            {label}
          </label>
        ))}
      </fieldset>
      {duration === "date" && <Field name="hasta" type="datetime-local" stored={toLocalInput(user.banHasta)} />}
    </>
  );
}

export function BanButton({ user, className }: { user: Usuario; className: string }): ReactElement {
  const { moderation } = useWording().t;
  const { seen, hasChanged, dialog, change } = useSeenBan(user);
  const isBanned = user.status === "banned";
  const ban = (value: Values, edited: Edited): Promise<unknown> =>
    change((target) =>
      client.api.admin.users.ban.mutate({
        ...target,
        motivo: edited.motivo ?? seen.banReason ?? "",
        ...term(value, edited, seen),
      }),
    );
  return (
    <DialogButton
      label={isBanned ? moderation.changeBan : moderation.ban}
      title={isBanned ? `${moderation.changeBan}: ${user.email}` : moderation.banTitle(user.email)}
      className={className}
      isDestructive
      {...dialog}
      action={ban}
    >
      <BanFields user={seen} />
      {hasChanged && <PresentBan user={seen} />}
    </DialogButton>
  );
}
