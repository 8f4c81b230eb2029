import type { BanDetail } from "@eco-it/client";
import { type ReactElement, useEffect, useState } from "react";
import { Route, Switch } from "wouter";
import { client } from "../api.ts";
import { useConfig } from "../config.ts";
import { useWording } from "../i18n/language.tsx";
import { useRemembered } from "../remembered.ts";
import { goTo } from "../site.ts";
import { BanTerms } from "../ui/ban-terms.tsx";
import { Page } from "../ui/page.tsx";
import { CodeSignIn } from "./code-sign-in.tsx";
import { Recovery } from "./recovery.tsx";
import { ToSignIn } from "./return-to.tsx";
import { onTicket, SecondStep, SecondStepContext } from "./second-step.tsx";
import { SignIn } from "./sign-in.tsx";
import { SignUp } from "./sign-up.tsx";

export function SignedOutRoutes({ hasExpired }: { hasExpired: boolean }): ReactElement {
  const { t } = useWording();
  const config = useConfig();
  // A phone may reload the page while its owner is in the authenticator app.
  const [ticket, setTicket] = useRemembered("sessionStorage", "ticket");
  const [askSecondStep] = useState(() => onTicket(setTicket));
  const [ban, setBan] = useState<BanDetail>();
  useEffect(() => client.on("USER_BANNED", setBan), []);

  function endSecondStep(outcome: "done" | "dead" | "back"): void {
    setTicket("");
    if (outcome !== "done")
      goTo(`/login${window.location.search}`, { replace: true, state: { notice: outcome === "dead" && "ticketDied" } });
  }

  if (ban) {
    const back = (): void => {
      setBan(undefined);
      endSecondStep("back");
    };
    return (
      <Page key="banned" title={t.banned.title} isNarrow>
        <BanTerms {...ban} />
        <button type="button" onClick={back}>
          {t.signIn.back}
        </button>
      </Page>
    );
  }
  if (ticket) {
    return (
      <Page key="second-step" title={t.secondStep.title} isNarrow>
        <SecondStep ticket={ticket} onEnd={endSecondStep} />
      </Page>
    );
  }
  return (
    <SecondStepContext value={askSecondStep}>
      <Switch>
        <Route path="/login" component={SignIn} />
        {config?.signUp !== false && <Route path="/signup" component={SignUp} />}
        {config?.features.includes("code-sign-in") !== false && <Route path="/code" component={CodeSignIn} />}
        <Route path="/recover" component={Recovery} />
        <ToSignIn notice={hasExpired ? "expired" : undefined} />
      </Switch>
    </SecondStepContext>
  );
}
