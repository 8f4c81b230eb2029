import type { Team } from "@eco-it/client";
import { useAuth } from "@eco-it/client/react";
import type { ReactElement } from "react";
import { useContext, useEffect, useRef, useState } from "react";
import { ForUser } from "../session/confirming.tsx";
import { useFeature } from "../state/config.ts";
import { useOwnQuery } from "../state/queries.ts";
import { useTeams } from "../teams/use-teams.ts";
import { Section } from "../ui/cards.tsx";
import { CopyButton } from "../ui/copy-button.tsx";
import { DialogButton, ResumedContext } from "../ui/dialog-button.tsx";
import { Field, Select } from "../ui/field.tsx";
import type { Values } from "../ui/form.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { Refusal } from "../wording/checks.ts";
import { useWording } from "../wording/wording.ts";
import { KeyList, useOwnKeys } from "./key-list.tsx";

const MAX_KEYS = 25;
const LIFETIMES_DAYS = ["30", "90", "365"];

/** Where a key can work, which is a team or none, with the scopes that the user could give it there. */
interface Place {
  teamId: string;
  label: string;
  scopes: string[];
}

function usePlaces(teams: Team[], onlyTeamId?: string): Place[] | undefined {
  const { t } = useWording();
  const offered = useOwnQuery("key-scopes", ({ api }) => api.user.keys.scopes.query()).data;
  if (!offered) return undefined;
  const inTeams = teams.map(({ id, name, permissions }) => ({
    teamId: id,
    label: name,
    scopes: offered.teamScopes.filter((scope) => permissions.includes(scope)),
  }));
  return [{ teamId: "", label: t.keys.noTeam, scopes: offered.scopes }, ...inTeams].filter(
    ({ teamId, scopes }) => scopes.length > 0 && teamId === (onlyTeamId ?? teamId),
  );
}

function NewKeyFields({ places }: { places: Place[] }): ReactElement {
  const { keys: text } = useWording().t;
  const resumed = useContext(ResumedContext)?.values?.find(([name]) => name === "teamId")?.[1];
  const [teamId, setTeamId] = useState(resumed ?? places[0]?.teamId);
  const lifetimes = Object.fromEntries(LIFETIMES_DAYS.map((days) => [days, text.days(days)]));
  return (
    <>
      <Field name="name" label={text.name} hint={text.nameHint} maxLength={100} autoComplete="off" />
      {places.some((place) => place.teamId) && (
        <Select
          name="teamId"
          label={text.team}
          options={Object.fromEntries(places.map((place) => [place.teamId, place.label]))}
          value={teamId}
          onChange={({ target }) => setTeamId(target.value)}
        />
      )}
      <fieldset key={teamId} className="eco-choices">
        <legend>{text.scopes}</legend>
        {places
          .find((place) => place.teamId === teamId)
          ?.scopes.map((scope) => (
            <label key={scope}>
              <input type="checkbox" name="scopes" value={scope} />
              {scope}
            </label>
          ))}
      </fieldset>
      <Select
        name="expiresInDays"
        label={text.lifetime}
        options={{ ...lifetimes, never: text.neverExpires }}
        defaultValue="90"
      />
    </>
  );
}

function NewSecret({ secret, onSaved }: { secret: string; onSaved(): void }): ReactElement {
  const { keys: text } = useWording().t;
  const opening = useRef<HTMLParagraphElement>(null);
  useEffect(() => opening.current?.focus(), []);
  return (
    <>
      <p ref={opening} className="eco-notice" tabIndex={-1}>
        {text.secretText}
      </p>
      <code className="eco-key">{secret}</code>
      <div className="eco-buttons">
        <CopyButton text={secret} />
        <button type="button" className="eco-primary" onClick={onSaved}>
          {text.saved}
        </button>
      </div>
    </>
  );
}

function OwnKeys({ teamId }: { teamId?: string }): ReactElement {
  const { keys: text } = useWording().t;
  const calls = useAuth().client.api.user.keys;
  const { teams = [] } = useTeams();
  const [query, places] = [useOwnKeys(), usePlaces(teams, teamId)];
  const [secret, setSecret] = useState<string>();

  async function create(value: Values): Promise<void> {
    const [name, scopes, days] = [value("name"), value("scopes"), value("expiresInDays")];
    if (!name.trim()) throw new Refusal(({ rules }) => rules.name, "name");
    if (!scopes) throw new Refusal(({ keys }) => keys.needsScope);
    const input = {
      name,
      scopes: scopes.split(" "),
      teamId: value("teamId") || null,
      expiresInDays: days === "never" ? null : days,
    };
    setSecret((await calls.create.mutate(input)).secret);
  }

  return (
    <Section title={text.title} text={text.text}>
      {secret && <NewSecret secret={secret} onSaved={() => setSecret(undefined)} />}
      <Loaded query={query}>
        {({ keys }) => (
          <>
            <KeyList
              keys={keys.filter((key) => teamId === undefined || key.teamId === teamId)}
              about={(key) => teams.find(({ id }) => id === key.teamId)?.name}
              revoke={({ id }) => calls.revoke.mutate({ id })}
            />
            {keys.length >= MAX_KEYS && <p>{text.full(MAX_KEYS)}</p>}
            {places?.length === 0 && <p className="eco-muted">{text.noScopes}</p>}
            {places && places.length > 0 && keys.length < MAX_KEYS && !secret && (
              <div className="eco-buttons">
                <DialogButton label={text.create} submit={text.createSubmit} className="eco-primary" action={create}>
                  <NewKeyFields places={places} />
                </DialogButton>
              </div>
            )}
          </>
        )}
      </Loaded>
    </Section>
  );
}

/** Lists, creates and revokes the user's API keys. With `teamId`, it shows only their keys for that team. */
export function ApiKeys({ teamId, className }: { teamId?: string; className?: string }): ReactElement | null {
  return useFeature("api-keys") ? (
    <ForUser className={className}>{() => <OwnKeys key={teamId} teamId={teamId} />}</ForUser>
  ) : null;
}
