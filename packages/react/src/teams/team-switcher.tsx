import { useAuth } from "@eco-it/client/react";
import type { ReactElement } from "react";
import { Root } from "../ui/cards.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { Field } from "../ui/field.tsx";
import type { Values } from "../ui/form.tsx";
import { ErrorNotice } from "../ui/notice.tsx";
import { useWording } from "../wording/wording.ts";
import { useTeamOptions, useTeamsQuery } from "./use-teams.ts";

interface TeamSwitcherProps {
  /** This is the team that your page shows. Keep it in the URL, so that two tabs can show two teams. */
  teamId?: string | null;
  /** Runs when the user picks a team, or has created one. */
  onChange(teamId: string): void;
  /** This class is added to the outermost element. */
  className?: string;
}

/** Lets the user pick one of their teams, or create one. */
export function TeamSwitcher({ teamId, onChange, className }: TeamSwitcherProps): ReactElement | null {
  const { teams: text } = useWording().t;
  const { client, user } = useAuth();
  const [{ data, error, refetch }, options] = [useTeamsQuery(), useTeamOptions()];
  if (!user || (!data && !error)) return null;
  const teams = data?.teams ?? [];
  const chosen = teams.find(({ id }) => id === teamId)?.id ?? "";

  async function create(value: Values): Promise<void> {
    const { team } = await client.api.teams.create.mutate({ name: value("name") });
    await refetch();
    onChange(team.id);
  }

  return (
    <Root className={className}>
      <div className="eco-switcher">
        {!data && <ErrorNotice error={error} onRetry={refetch} />}
        {teams.length > 0 && (
          <select aria-label={text.team} value={chosen} onChange={({ target }) => onChange(target.value)}>
            {!chosen && <option value="">{text.choose}</option>}
            {teams.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
        )}
        {options?.mayCreate && (
          <DialogButton
            label={text.create}
            submit={text.createSubmit}
            className={teams.length > 0 ? undefined : "eco-primary"}
            action={create}
          >
            <Field name="name" label={text.name} maxLength={100} autoComplete="off" />
          </DialogButton>
        )}
      </div>
    </Root>
  );
}
