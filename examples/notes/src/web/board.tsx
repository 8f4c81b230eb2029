import type { Usuario } from "@eco-it/client";
import { useMutation, useQuery } from "@tanstack/react-query";
import { useSubscription } from "@trpc/tanstack-react-query";
import type { ReactElement } from "react";
import { client, trpc } from "./api.ts";
import { Form } from "./form.tsx";

export function Board({ user }: { user: Usuario }): ReactElement {
  const notes = useQuery(trpc.list.queryOptions());
  const add = useMutation(trpc.add.mutationOptions());
  const ban = useMutation(trpc.ban.mutationOptions());
  const reload = (): void => void notes.refetch();
  useSubscription(trpc.changes.subscriptionOptions(undefined, { onStarted: reload, onData: reload }));

  return (
    <>
      <nav>
        <span>
          {user.nombre}, on the {user.plan} plan
        </span>
        <a href="/console">{user.rol === "user" ? "Account" : "Console"}</a>
        <button type="button" onClick={client.logout}>
          Sign out
        </button>
      </nav>
      <Form submit="Add" action={(value) => add.mutateAsync(value("text"))}>
        <label>
          New note <input name="text" autoComplete="off" maxLength={500} required />
        </label>
      </Form>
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
    </>
  );
}
