import type { FormEvent, ReactElement, ReactNode } from "react";
import { createContext, useEffect, useRef, useState } from "react";
import type { Action, Intent } from "../state/action.ts";
import { useAction, useResumed } from "../state/action.ts";
import { useWording } from "../wording/wording.ts";
import type { Edited, Edits } from "./edits.ts";
import { EditsContext, textsOf, withoutSaved } from "./edits.ts";
import { Notice, Problem } from "./notice.tsx";

export const FieldErrors = createContext<Record<string, string>>({});

/** Reads a field's text by its name. Where several share a name, as checkboxes do, it joins them with spaces. */
export type Values = (name: string) => string;

interface FormViewProps {
  state: Pick<Action, "isPending" | "error">;
  onSubmit(values: Values, form: HTMLFormElement): void;
  onInput?(): void;
  submit: string;
  isDestructive?: boolean;
  /** Another button, beside the one that submits. */
  secondary?: ReactNode;
  /** What stands above the buttons. */
  outcome?: ReactNode;
  /** Values to put back into the fields. */
  restored?: Intent["values"];
  children?: ReactNode;
}

function restore(form: HTMLFormElement, values: NonNullable<Intent["values"]>): void {
  for (const control of Array.from(form.querySelectorAll<HTMLInputElement>("[name]"))) {
    const own = values.filter(([name]) => name === control.name).map(([, value]) => value);
    if (control.type === "checkbox") control.checked = own.includes(control.value);
    else if (own[0] !== undefined) control.value = own[0];
  }
}

/** Draws a form. Each error goes beside its field, or above the button when it has no field here. */
export function FormView({
  state: { error, isPending },
  onSubmit,
  onInput,
  restored,
  children,
  ...look
}: FormViewProps): ReactElement {
  const form = useRef<HTMLFormElement>(null);
  const [isShownByField, setShownByField] = useState(true);

  useEffect(() => {
    const invalid = error && form.current?.querySelector<HTMLElement>('[aria-invalid="true"]');
    invalid?.focus();
    setShownByField(!error || Boolean(invalid));
  }, [error]);
  useEffect(() => {
    if (restored && form.current) restore(form.current, restored);
  }, [restored]);

  function send(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    // React bubbles this event to any form around the dialog.
    event.stopPropagation();
    const data = new FormData(event.currentTarget);
    onSubmit((name) => data.getAll(name).join(" "), event.currentTarget);
  }

  return (
    <form ref={form} className="eco-stack" method="post" noValidate onSubmit={send} onInput={onInput}>
      <FieldErrors.Provider value={error?.fields ?? {}}>{children}</FieldErrors.Provider>
      {error && !isShownByField && <Problem>{error.message}</Problem>}
      {look.outcome}
      <div className="eco-buttons">
        {look.secondary}
        {/* Not `disabled`, which would drop the keyboard's focus. */}
        <button type="submit" className={look.isDestructive ? "eco-danger" : "eco-primary"} aria-disabled={isPending}>
          {look.submit}
        </button>
      </div>
    </form>
  );
}

export interface FormProps extends Pick<FormViewProps, "submit" | "isDestructive" | "secondary" | "children"> {
  /** An edit should send only `edited`, so that it does not undo what someone else changed meanwhile. */
  action(values: Values, edited: Edited): Promise<unknown>;
  /** Shown once the action has worked. */
  success?: string;
  clearsOnSuccess?: boolean;
  /** A dialog passes `name` and `resumed`, since the dialog is what reopens after a visit to a provider. */
  name?: string;
  resumed?: Intent;
  onPending?(isPending: boolean): void;
}

function valuesToKeep(form: HTMLFormElement): Intent["values"] {
  return Array.from(form.querySelectorAll<HTMLInputElement>("[name]"))
    .filter(({ name, type, checked }) => !/^(password|codigo)/.test(name) && (checked || !/checkbox|radio/.test(type)))
    .map(({ name, value }) => [name, value]);
}

/** A form that runs its own action. */
export function Form({
  action,
  success,
  clearsOnSuccess,
  name,
  resumed: given,
  onPending,
  children,
  ...look
}: FormProps): ReactElement {
  const { t } = useWording();
  const state = useAction();
  const [edits, setEdits] = useState<Edits>({});
  const [isDone, setDone] = useState(false);
  const [hasTried, setTried] = useState(false);
  const resumed = useResumed(name === undefined ? look.submit : undefined) ?? given;
  useEffect(() => onPending?.(state.isPending), [onPending, state.isPending]);

  async function send(values: Values, form: HTMLFormElement): Promise<void> {
    // The second of two clicks can come after the first has worked and emptied the form.
    if ((isDone && clearsOnSuccess) || state.isPending) return;
    setDone(false);
    setTried(true);
    const intent = { name: name ?? look.submit, values: valuesToKeep(form) };
    if (!(await state.run(() => action(values, textsOf(edits)), intent))) return;
    setEdits((current) => withoutSaved(current, edits));
    setDone(true);
    if (clearsOnSuccess) form.reset();
  }

  const outcome = (isDone && success) || (resumed && !hasTried && t.signInAgain.finish);
  return (
    <FormView
      {...look}
      state={state}
      onSubmit={send}
      onInput={() => setDone(false)}
      restored={resumed?.values}
      outcome={outcome && <Notice>{outcome}</Notice>}
    >
      <EditsContext.Provider value={[edits, setEdits]}>{children}</EditsContext.Provider>
    </FormView>
  );
}
