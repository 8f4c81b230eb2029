import type { Usuario } from "@eco-it/client";
import type { Edited, Values } from "@eco-it/react/parts";
import { Form, Panel, ProfileFields } from "@eco-it/react/parts";
import type { ReactElement } from "react";
import { client } from "../api.ts";
import { useWording } from "../i18n/language.tsx";

/**
 * With an empty field, `completeProfile` is called for its errors, which name each missing field. Otherwise `update` is
 * called, since it writes only the fields that were edited.
 */
function save(value: Values, edited: Edited): Promise<unknown> {
  const profile = { apellido: value("apellido"), edad: value("edad"), telefono: value("telefono") };
  const hasGap = Object.values(profile).some((text) => text.trim() === "");
  return hasGap ? client.api.user.completeProfile.mutate(profile) : client.api.user.update.mutate(edited);
}

export function CompleteProfile({ user, onLeave }: { user: Usuario; onLeave(): void }): ReactElement {
  const { t } = useWording();
  return (
    <Panel title={t.completeProfile.title} text={t.completeProfile.text}>
      <Form
        submit={t.save}
        action={(value, edited) => save(value, edited).then(onLeave)}
        secondary={
          <button type="button" onClick={onLeave}>
            {t.completeProfile.later}
          </button>
        }
      >
        <ProfileFields user={user} />
      </Form>
    </Panel>
  );
}
