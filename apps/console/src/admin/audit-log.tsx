import { Select } from "@eco-it/react/parts";
import type { ReactElement } from "react";
import { useWording } from "../i18n/language.tsx";
import { Page } from "../ui/page.tsx";
import { AuditEntries } from "./audit-entries.tsx";
import { useListParams } from "./list-params.ts";
import { SearchBox } from "./search-box.tsx";

export function AuditLog(): ReactElement {
  const { audit, users } = useWording().t;
  const { text, choice, filter } = useListParams();
  const type = choice("type", audit.types);
  const user = text("user").trim().toLowerCase();
  return (
    <Page title={audit.title}>
      <search className="filters">
        <SearchBox
          label={audit.user}
          placeholder={audit.userHint}
          value={text("user")}
          onSearch={(typed) => filter({ user: typed }, { replace: true })}
        />
        <Select
          label={audit.type}
          options={{ "": users.all, ...audit.types }}
          value={type ?? ""}
          onChange={(event) => filter({ type: event.target.value })}
        />
      </search>
      <AuditEntries type={type} {...(/^[0-9a-f]{24}$/.test(user) ? { userId: user } : { email: user || undefined })} />
    </Page>
  );
}
