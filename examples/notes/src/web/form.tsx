import { useMutation } from "@tanstack/react-query";
import type { ReactElement, ReactNode } from "react";

interface FormProps {
  submit: string;
  action(value: (name: string) => string): Promise<unknown>;
  children?: ReactNode;
}

export function Form({ submit, action, children }: FormProps): ReactElement {
  const { mutate, error, isPending } = useMutation({
    async mutationFn(form: HTMLFormElement) {
      const data = new FormData(form);
      await action((name) => String(data.get(name) ?? ""));
      form.reset();
    },
  });
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        if (!isPending) mutate(event.currentTarget);
      }}
    >
      {children}
      <button type="submit">{submit}</button>
      {error && <p role="alert">{error.message}</p>}
    </form>
  );
}
