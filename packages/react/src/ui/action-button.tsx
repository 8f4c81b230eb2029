import type { ReactElement } from "react";
import { useEffect } from "react";
import { useAction, useResumed } from "../state/action.ts";
import { Problem } from "./notice.tsx";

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
  const { run, error, isPending } = useAction();
  const name = title ?? label;
  const resumed = useResumed(name);
  // This button has no form to review, so its action runs again by itself when the user is back from a provider.

  useEffect(() => void (resumed && run(action)), [resumed]);
  return (
    <>
      <button
        type="button"
        className={className}
        aria-label={title}
        aria-disabled={isPending}
        onClick={() => run(action, { name })}
      >
        {label}
      </button>
      {error && <Problem>{error.message}</Problem>}
    </>
  );
}
