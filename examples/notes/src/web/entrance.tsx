import { type ReactElement, useState } from "react";
import { client } from "./api.ts";
import { Form } from "./form.tsx";

function Credentials({ isNew }: { isNew?: boolean }): ReactElement {
  return (
    <>
      <label>
        Email <input name="email" type="email" autoComplete="username" required />
      </label>
      <label>
        Password{" "}
        <input name="password" type="password" autoComplete={isNew ? "new-password" : "current-password"} required />
      </label>
    </>
  );
}

function SignUp(): ReactElement {
  const { signUp } = client.api.auth;
  const [started, setStarted] = useState<{ email: string; password: string }>();

  async function start(value: (name: string) => string): Promise<void> {
    const credentials = { email: value("email"), password: value("password") };
    await signUp.start.mutate({ ...credentials, nombre: value("name") });
    setStarted(credentials);
  }

  // The password goes again with the code, in case a stranger has started a sign-up with this address since.
  return started ? (
    <Form
      key="code"
      submit="Create the account"
      action={(value) => signUp.verify.mutate({ ...started, codigo: value("code") })}
    >
      <label>
        The code that we mailed you <input name="code" autoComplete="one-time-code" required />
      </label>
    </Form>
  ) : (
    <Form submit="Send me a code" action={start}>
      <label>
        Name <input name="name" autoComplete="given-name" required />
      </label>
      <Credentials isNew />
    </Form>
  );
}

export function Entrance(): ReactElement {
  const [isNew, setNew] = useState(false);
  return (
    <>
      {isNew ? (
        <SignUp />
      ) : (
        <Form submit="Sign in" action={(value) => client.login({ email: value("email"), password: value("password") })}>
          <Credentials />
        </Form>
      )}
      <nav>
        <button type="button" onClick={() => setNew(!isNew)}>
          {isNew ? "I have an account" : "Sign up"}
        </button>
        <a href="/console/recover">Recover your password</a>
      </nav>
    </>
  );
}
