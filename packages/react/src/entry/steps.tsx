import type { ComponentProps, ReactElement, ReactNode } from "react";
import { useState } from "react";
import { BanTerms } from "../ui/ban-terms.tsx";
import { Panel } from "../ui/cards.tsx";
import { CodeField, Field, HiddenUsername } from "../ui/field.tsx";
import type { Values } from "../ui/form.tsx";
import { FormView } from "../ui/form.tsx";
import { Notice } from "../ui/notice.tsx";
import { useWording } from "../wording/wording.ts";
import type { Entering, Removed } from "./use-entering.ts";
import type { CodeFlow } from "./use-mailed-code.ts";
import type { SignUpFlow } from "./use-sign-up.ts";

// The steps that several flows draw alike.

export function LinkButton({ children, ...button }: ComponentProps<"button">): ReactElement {
  return (
    <button type="button" className="eco-link" {...button}>
      {children}
    </button>
  );
}

/** Skips to the code step, for someone who already has a code. It reads the address from the surrounding form. */
export function HaveCodeButton({ flow }: { flow: Pick<SignUpFlow, "enterCode"> }): ReactElement {
  const { t } = useWording();
  return (
    <p className="eco-links">
      <LinkButton
        onClick={({ currentTarget: { form } }) =>
          form && flow.enterCode({ email: String(new FormData(form).get("email")) })
        }
      >
        {t.code.haveOne}
      </LinkButton>
    </p>
  );
}

interface CodeStepProps {
  flow: CodeFlow;
  submit: string;
  onSubmit(values: Values): void;
  /** Fields that go with the code. */
  children?: ReactNode;
}

export function CodeStep({ flow, submit, onSubmit, children }: CodeStepProps): ReactElement {
  const { code: text } = useWording().t;
  const { email, codeSent, secondsUntilResend: left } = flow;
  return (
    <Panel title={text.title} text={codeSent === "earlier" ? text.sentEarlier(email) : text.sentTo(email)}>
      <FormView
        state={flow}
        submit={submit}
        onSubmit={onSubmit}
        outcome={codeSent === "again" && !flow.error && <Notice>{text.resent}</Notice>}
      >
        <HiddenUsername email={email} />
        <CodeField autoFocus />
        {children}
      </FormView>
      <p className="eco-links">
        <LinkButton disabled={left > 0} onClick={flow.resend}>
          {left > 0 ? text.resendIn(`${Math.floor(left / 60)}:${String(left % 60).padStart(2, "0")}`) : text.resend}
        </LinkButton>
        <LinkButton onClick={flow.back}>{text.startAgain}</LinkButton>
      </p>
    </Panel>
  );
}

type EnteringFlow = Entering & Pick<CodeFlow, "isPending" | "error" | "back">;

export function SecondStepForm({
  flow,
}: {
  flow: Omit<EnteringFlow, "ban" | "removed" | "acknowledge">;
}): ReactElement {
  const { secondStep: text, signIn } = useWording().t;
  const [isRecovery, setRecovery] = useState(false);
  return (
    <>
      <p>{isRecovery ? text.recoveryText : text.appText}</p>
      <FormView
        key={String(isRecovery)}
        state={flow}
        submit={text.submit}
        onSubmit={(value) => flow.verifySecondStep({ code: value("codigo") })}
      >
        {isRecovery ? (
          <Field
            name="codigo"
            label={text.recoveryCode}
            autoComplete="off"
            autoCapitalize="characters"
            spellCheck={false}
            autoFocus
          />
        ) : (
          <CodeField autoFocus />
        )}
      </FormView>
      <p className="eco-links">
        <LinkButton onClick={() => setRecovery(!isRecovery)}>
          {isRecovery ? text.useApp : text.useRecoveryCode}
        </LinkButton>
        <LinkButton onClick={flow.back}>{signIn.back}</LinkButton>
      </p>
    </>
  );
}

export function RemovedList({ removed }: { removed: Removed }): ReactElement {
  const { removed: text } = useWording().t;
  return (
    <>
      <p>{text.text}</p>
      <ul className="eco-bullets">
        {removed.map(({ kind, name }) => (
          <li key={kind + name}>{kind === "password" ? text.password : text[kind](name)}</li>
        ))}
      </ul>
    </>
  );
}

export function RemovedPanel({ removed, onDone }: { removed: Removed; onDone(): void }): ReactElement {
  const { t } = useWording();
  return (
    <Panel title={t.removed.title}>
      <RemovedList removed={removed} />
      <button type="button" className="eco-primary" onClick={onDone}>
        {t.secondStep.submit}
      </button>
    </Panel>
  );
}

export function EnteringSteps({ flow }: { flow: EnteringFlow }): ReactElement {
  const { t } = useWording();
  if (flow.ban) {
    return (
      <Panel title={t.banned.title}>
        <BanTerms {...flow.ban} />
        <button type="button" onClick={flow.back}>
          {t.signIn.back}
        </button>
      </Panel>
    );
  }
  if (flow.removed) return <RemovedPanel removed={flow.removed} onDone={flow.acknowledge} />;
  return (
    <Panel title={t.secondStep.title}>
      <SecondStepForm flow={flow} />
    </Panel>
  );
}
