import type { Usuario } from "@eco-it/client";
import { useAuth } from "@eco-it/client/react";
import { type ReactElement, useEffect, useState } from "react";
import { Redirect, Route, Switch, useLocation } from "wouter";
import { Account } from "../account/account.tsx";
import { CompleteProfile } from "../account/complete-profile.tsx";
import { AuditLog } from "../admin/audit-log.tsx";
import { Overview } from "../admin/overview.tsx";
import { isAdmin } from "../admin/ranks.ts";
import { UserList } from "../admin/user-list.tsx";
import { UserPage } from "../admin/user-page.tsx";
import { ENTRY_PATHS, ReturnTo } from "../entry/return-to.tsx";
import { SignedOutRoutes } from "../entry/routes.tsx";
import { useRemembered } from "../remembered.ts";
import { PolicyGate } from "../security/policy-gate.tsx";
import { SecurityPage } from "../security/security-page.tsx";
import { SignInAgain } from "../security/sign-in-again.tsx";
import { SITE } from "../site.ts";
import { Loading } from "../ui/loaded.tsx";
import { Banned, NoSuchPage, OutOfTouch, Unreachable } from "./dead-ends.tsx";
import { Frame } from "./frame.tsx";

function SignedInRoutes({ user }: { user: Usuario }): ReactElement {
  const [path] = useLocation();
  const [isPutOff, putOff] = useRemembered("sessionStorage", `profile-put-off ${user.id}`);
  // The question comes on arrival only, not in the middle of editing the profile.
  const [arrivedIncomplete] = useState(SITE.askForProfile && !isAdmin(user) && !user.perfilCompleto);

  if (ENTRY_PATHS.test(path)) return <ReturnTo />;
  if (arrivedIncomplete && !user.perfilCompleto && !isPutOff) {
    return <CompleteProfile user={user} onLeave={() => putOff("yes")} />;
  }
  if (path.startsWith("/admin") && !isAdmin(user)) return <NoSuchPage reason="forbidden" />;
  return (
    <Switch>
      <Route path="/">
        <Redirect to={isAdmin(user) ? "/admin/users" : "/account"} replace />
      </Route>
      <Route path="/account">
        <Account user={user} />
      </Route>
      <Route path="/account/security">
        <SecurityPage user={user} />
      </Route>
      <Route path="/admin" component={Overview} />
      <Route path="/admin/users">
        <UserList actor={user} />
      </Route>
      <Route path="/admin/users/:id">{({ id }) => <UserPage key={id} id={id} actor={user} />}</Route>
      <Route path="/admin/audit" component={AuditLog} />
      <NoSuchPage reason="notFound" />
    </Switch>
  );
}

export function App(): ReactElement {
  const auth = useAuth();
  const { client } = auth;
  const [hasExpired, setExpired] = useState(false);
  useEffect(() => client.on("auth-expired", () => setExpired(true)), [client]);
  useEffect(() => client.on("change", ({ user }) => user && setExpired(false)), [client]);
  return (
    <Frame>
      {auth.status === "loading" && (auth.error ? <Unreachable error={auth.error} /> : <Loading />)}
      {auth.status === "signed-in" && auth.error && <OutOfTouch />}
      {auth.status === "banned" && <Banned {...auth.ban} />}
      {auth.status === "signed-out" && <SignedOutRoutes hasExpired={hasExpired} />}
      {auth.status === "signed-in" && (
        <SignInAgain key={auth.user.id} user={auth.user}>
          <PolicyGate user={auth.user}>
            <SignedInRoutes user={auth.user} />
          </PolicyGate>
        </SignInAgain>
      )}
    </Frame>
  );
}
