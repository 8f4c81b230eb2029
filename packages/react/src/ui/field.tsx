import { type ComponentProps, type ReactElement, type ReactNode, useContext, useId, useState } from "react";
import type { Messages } from "../wording/en.ts";
import { useWording } from "../wording/wording.ts";
import { useStoredValue } from "./edits.ts";
import { FieldErrors } from "./form.tsx";

interface FieldProps extends ComponentProps<"input"> {
  /** Our own field names have a built-in label. An app's field needs `label`. */
  name: keyof Messages["fields"] | (string & {});
  label?: string;
  /** The value on the server, for a form that edits it. */
  stored?: string;
  hint?: string;
  isOptional?: boolean;
  /** A control inside the box, after the text. */
  addon?: ReactNode;
}

export function Field({ name, label, stored, hint, isOptional, addon, ...input }: FieldProps): ReactElement {
  const { t } = useWording();
  const id = useId();
  const error = useContext(FieldErrors)[name];
  const control = useStoredValue(name, stored);
  const note = error ?? hint;
  return (
    <div className="eco-field">
      <label htmlFor={id}>
        {label ?? t.fields[name as keyof Messages["fields"]]}
        {isOptional && <span className="eco-muted"> ({t.optional})</span>}
      </label>
      <div className="eco-control">
        <input
          id={id}
          name={name}
          required={!isOptional}
          aria-invalid={Boolean(error)}
          aria-describedby={note && `${id}-note`}
          {...control}
          {...input}
        />
        {addon}
      </div>
      {note && (
        <p id={`${id}-note`} className={error ? "eco-note eco-invalid" : "eco-note"} role={error && "alert"}>
          {note}
        </p>
      )}
    </div>
  );
}

/** This avoids `type="email"`, which rewrites a domain in another script to Punycode. */
export function EmailField(props: Partial<FieldProps>): ReactElement {
  return (
    <Field name="email" inputMode="email" autoComplete="username" autoCapitalize="none" spellCheck={false} {...props} />
  );
}

export function PasswordField({ isNew, ...props }: Partial<FieldProps> & { isNew?: boolean }): ReactElement {
  const { t } = useWording();
  const [isShown, setShown] = useState(false);
  return (
    <Field
      name="password"
      type={isShown ? "text" : "password"}
      autoComplete={isNew ? "new-password" : "current-password"}
      autoCapitalize="none"
      spellCheck={false}
      hint={isNew ? t.passwordHint : undefined}
      addon={
        <button type="button" className="eco-link" onClick={() => setShown(!isShown)}>
          {isShown ? t.hide : t.show}
        </button>
      }
      {...props}
    />
  );
}

export function CodeField(props: Partial<FieldProps>): ReactElement {
  return <Field name="codigo" className="eco-code" inputMode="numeric" autoComplete="one-time-code" {...props} />;
}

/** Tells a password manager whose password a form without an email field is about. */
export function HiddenUsername({ email }: { email: string }): ReactElement {
  return <input type="text" autoComplete="username" value={email} readOnly hidden />;
}

interface SelectProps extends ComponentProps<"select"> {
  label: string;
  options: Record<string, string>;
  /** The value on the server, for a form that edits it. */
  stored?: string;
}

export function Select({ label, options, stored, ...select }: SelectProps): ReactElement {
  const control = useStoredValue(select.name, stored);
  const id = useId();
  return (
    <div className="eco-field">
      <label htmlFor={id}>{label}</label>
      <select id={id} {...control} {...select}>
        {Object.entries(options).map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}
