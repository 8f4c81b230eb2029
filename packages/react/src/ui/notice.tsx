import type { ReactElement, ReactNode } from "react";
import { describeFailure } from "../wording/errors.ts";
import { useWording } from "../wording/wording.ts";

export function Notice({ children }: { children: ReactNode }): ReactElement {
  return (
    <p className="eco-notice" role="status">
      {children}
    </p>
  );
}

export function Problem({ children, onRetry }: { children: ReactNode; onRetry?: () => void }): ReactElement {
  const { t } = useWording();
  return (
    <div className="eco-notice eco-problem" role="alert">
      <span>{children}</span>
      {onRetry && (
        <button type="button" onClick={onRetry}>
          {t.tryAgain}
        </button>
      )}
    </div>
  );
}

export function ErrorNotice({ error, onRetry }: { error: unknown; onRetry?: () => void }): ReactElement {
  return <Problem onRetry={onRetry}>{describeFailure(error, useWording()).message}</Problem>;
}
