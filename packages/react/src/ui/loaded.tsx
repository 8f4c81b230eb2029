import type { ReactElement, ReactNode } from "react";
import type { Query } from "../state/queries.ts";
import { mayPass } from "../state/queries.ts";
import { useWording } from "../wording/wording.ts";
import { ErrorNotice } from "./notice.tsx";

export function Loading(): ReactElement {
  return (
    <p className="eco-placeholder eco-loading" role="status">
      {useWording().t.loading}
    </p>
  );
}

interface LoadedProps<Data> {
  query: Query<Data>;
  children: (data: Data) => ReactNode;
}

/** A query's loading and error states. While a new page loads, the last one stays. */
export function Loaded<Data>({ query, children }: LoadedProps<Data>): ReactElement {
  if (query.data === undefined && !query.error) return <Loading />;
  const isPassing = mayPass(query.error);
  return (
    <div className="eco-stack" aria-busy={query.isPlaceholderData}>
      {Boolean(query.error) && (
        <ErrorNotice error={query.error} onRetry={isPassing ? () => query.refetch() : undefined} />
      )}
      {/* A refresh that fails for a moment must not take away a dialog that is being filled in. */}
      {query.data !== undefined && (!query.error || isPassing) && children(query.data)}
    </div>
  );
}
