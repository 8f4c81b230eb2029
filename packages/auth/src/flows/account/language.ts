import type { User } from "../../parts/users/user.ts";
import type { Core, Requester } from "../core.ts";

/**
 * Records the language of a user's own request. Notices go out in it later, whoever causes them. The caller's work is
 * done by now, so a failure is only logged.
 */
export async function rememberLanguage(
  core: Core,
  { language }: Pick<Requester, "language">,
  user: User,
): Promise<void> {
  if (core.settings.locale !== "auto" || !language || language === user.language) return;
  await core.background.runAndWaitBriefly("record a user's language", () =>
    core.store.users.update(user.id, { language }),
  );
}
