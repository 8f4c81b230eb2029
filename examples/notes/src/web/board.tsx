import type { Team, Usuario } from "@eco-it/client";
import { useMutation, useQuery } from "@tanstack/react-query";
import { useSubscription } from "@trpc/tanstack-react-query";
import type { ReactElement } from "react";
import { trpc } from "./api.ts";
import { Form } from "./form.tsx";

export function Board({ user, team }: { user: Usuario; team: Team }): ReactElement {
  const teamId = team.id;
  const notes = useQuery(trpc.list.queryOptions({ teamId }));
  const add = useMutation(trpc.add.mutationOptions());
  const ban = useMutation(trpc.ban.mutationOptions());
  const reload = (): void => void notes.refetch();
  useSubscription(trpc.changes.subscriptionOptions({ teamId }, { onStarted: reload, onData: reload }));

  return (
    <section className="board">
      {team.permissions.includes("notes:write") && (
        <Form submit="Add" action={(value) => add.mutateAsync({ teamId, text: value("text") })}>
          <label>
            New note <input name="text" autoComplete="off" maxLength={500} required />
          </label>
        </Form>
      )}
      <ul>
        {notes.data?.map(({ id, author, authorId, text }) => (
          <li key={id}>
            <strong>{author}</strong> {text}
            {user.isModerator && authorId !== user.id && (
              <details>
                <summary>Ban {author}</summary>
                <Form
                  submit="Ban for a day"
                  action={(value) => ban.mutateAsync({ userId: authorId, reason: value("reason") })}
                >
                  <label>
                    Reason <input name="reason" required />
                  </label>
                </Form>
                {ban.isSuccess && ban.variables.userId === authorId && <p role="status">Banned.</p>}
              </details>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
