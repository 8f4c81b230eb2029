import { useMutation } from "@tanstack/react-query";
import { createContext, type ReactElement, type ReactNode, useEffect, useRef, useState } from "react";
import { fieldTexts } from "../i18n/errors.ts";
import { useWording } from "../i18n/language.tsx";
import { type Edited, type Edits, EditsContext, textsOf, withoutSaved } from "./edits.ts";
import { ErrorNotice, Notice } from "./notice.tsx";

export const FieldErrors = createContext<Record<string, string>>({});

/** Reads a field's text by its name. */
export type Values = (name: string) => string;

interface FormProps {
  /** A change sends only `edited`, so that it does not undo what someone else changed meanwhile. */
  action(values: Values, edited: Edited): Promise<unknown>;
  submit: string;
  /** Shown once the action has worked. */
  success?: string;
  clearsOnSuccess?: boolean;
  isDestructive?: boolean;
  /** Another button, beside the one that submits. */
  secondary?: ReactNode;
  children?: ReactNode;
}

/** The server judges the values. Each error goes beside its field, or above the button when it has none here. */
export function Form({
  action,
  submit,
  success,
  clearsOnSuccess,
  isDestructive,
  secondary,
  children,
}: FormProps): ReactElement {
  const form = useRef<HTMLFormElement>(null);
  const [isShownByField, setShownByField] = useState(true);
  const [edits, setEdits] = useState<Edits>({});
  const { mutate, error, isPending, isSuccess } = useMutation({
    mutationFn: (sent: { data: FormData; edits: Edits }) =>
      action((name) => String(sent.data.get(name) ?? ""), textsOf(sent.edits)),
    onSuccess(_result, sent) {
      setEdits((current) => withoutSaved(current, sent.edits));
      if (clearsOnSuccess) form.current?.reset();
    },
    // What was typed, passwords included, is not kept once the form is gone.
    gcTime: 0,
  });

  useEffect(() => {
    const invalid = error && form.current?.querySelector<HTMLElement>('[aria-invalid="true"]');
    invalid?.focus();
    setShownByField(!error || Boolean(invalid));
  }, [error]);

  return (
    <form
      ref={form}
      className="stack"
      method="post"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        if (!isPending) mutate({ data: new FormData(event.currentTarget), edits });
      }}
    >
      <FieldErrors value={fieldTexts(error, useWording())}>
        <EditsContext value={[edits, setEdits]}>{children}</EditsContext>
      </FieldErrors>
      {error && !isShownByField && <ErrorNotice error={error} />}
      {isSuccess && success && <Notice>{success}</Notice>}
      <div className="buttons">
        {secondary}
        {/* Not `disabled`, which would drop the keyboard's focus. */}
        <button type="submit" className={isDestructive ? "danger" : "primary"} aria-disabled={isPending}>
          {submit}
        </button>
      </div>
    </form>
  );
}
