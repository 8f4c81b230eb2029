import type { Usuario } from "@eco-it/client";
import type { ReactElement } from "react";
import { useWording } from "../wording/wording.ts";

export function isPermanent(banHasta: string): boolean {
  return banHasta.startsWith("9999");
}

export function BanTerms({ banReason, banHasta }: Pick<Usuario, "banReason" | "banHasta">): ReactElement {
  const { t, format } = useWording();
  return (
    <dl className="eco-facts eco-ban-terms">
      <div>
        <dt>{t.fields.motivo}</dt>
        <dd>{banReason ?? t.banned.noReason}</dd>
      </div>
      <div>
        <dt>{t.banned.ends}</dt>
        <dd>
          {!banHasta || isPermanent(banHasta) ? (
            t.banned.never
          ) : (
            <time dateTime={banHasta}>{format.dateTime(banHasta)}</time>
          )}
        </dd>
      </div>
    </dl>
  );
}
