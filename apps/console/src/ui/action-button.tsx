import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { ErrorNotice } from "./notice.tsx";

/** A button that acts at once, and says below itself what went wrong. */
export function ActionButton({
  label,
  title,
  className,
  action,
}: {
  label: string;
  /** Its name for screen readers, where the label alone says too little. */
  title?: string;
  className?: string;
  action(): Promise<unknown>;
}): ReactElement {
  const { mutate, error, isPending } = useMutation({ mutationFn: action, gcTime: 0 });
  return (
    <>
      <button
        type="button"
        className={className}
        aria-label={title}
        aria-disabled={isPending}
        onClick={() => isPending || mutate()}
      >
        {label}
      </button>
      {error && <ErrorNotice error={error} />}
    </>
  );
}
