import type { Team } from "@eco-it/client";
import { useAuth } from "@eco-it/client/react";
import type { ReactElement } from "react";
import { ignoreGone } from "../state/action.ts";
import { useOwnQuery } from "../state/queries.ts";
import { ActionButton } from "../ui/action-button.tsx";
import { Section } from "../ui/cards.tsx";
import { EmailField } from "../ui/field.tsx";
import type { Values } from "../ui/form.tsx";
import { Form } from "../ui/form.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { requireEmail, reword } from "../wording/checks.ts";
import { useWording } from "../wording/wording.ts";
import { RoleSelect } from "./members.tsx";
import { roleLabel, useReach } from "./use-teams.ts";

export function Invitations({ team }: { team: Team }): ReactElement {
  const { t, format } = useWording();
  const { teams: text } = t;
  const calls = useAuth().client.api.teams.invitations;
  const reach = useReach(team);
  const teamId = team.id;
  const query = useOwnQuery(`team ${teamId} invitations`, () => calls.list.query({ teamId }));

  async function invite(value: Values): Promise<void> {
    requireEmail(value("email"));
    await calls.create
      .mutate({ teamId, email: value("email"), role: value("role") })
      .catch(reword("FORBIDDEN_TARGET", ({ teams }) => teams.beyondReach));
  }

  return (
    <Section title={text.invitations} text={text.invitationsText}>
      {reach.roles.length > 0 && (
        <Form submit={text.invite} success={text.invited} action={invite} clearsOnSuccess>
          <EmailField autoComplete="off" />
          <RoleSelect reach={reach} />
        </Form>
      )}
      <Loaded query={query}>
        {({ invitations }) =>
          invitations.length > 0 && (
            <ul className="eco-items">
              {invitations.map(({ id, email, role, expiresAt }) => (
                <li key={id}>
                  <div>
                    {email}
                    <p className="eco-note">
                      {roleLabel(role, t)} · {t.keys.expires(format.date(expiresAt))}
                    </p>
                  </div>
                  {reach.covers(role) && (
                    <ActionButton
                      label={text.withdraw}
                      title={text.withdrawFrom(email)}
                      className="eco-small eco-caution"
                      action={() => calls.revoke.mutate({ teamId, id }).catch(ignoreGone)}
                    />
                  )}
                </li>
              ))}
            </ul>
          )
        }
      </Loaded>
    </Section>
  );
}
