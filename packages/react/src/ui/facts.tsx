import type { ReactElement } from "react";

export function Facts({ facts }: { facts: [name: string, value: string | number | null][] }): ReactElement {
  return (
    <dl className="eco-facts">
      {facts.map(([name, value]) => (
        <div key={name + value}>
          <dt>{name}</dt>
          <dd>{value ?? "—"}</dd>
        </div>
      ))}
    </dl>
  );
}
