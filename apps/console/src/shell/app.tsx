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
import { useConfig } from "../config.ts";
import { Recovery } from "../entry/recovery.tsx";
import { SignIn } from "../entry/sign-in.tsx";
import { SignUp } from "../entry/sign-up.tsx";
import { useRemembered } from "../remembered.ts";
import { SITE } from "../site.ts";
import { Loading } from "../ui/loaded.tsx";
import { Banned, NoSuchPage, OutOfTouch, Unreachable } from "./dead-ends.tsx";
import { Frame } from "./frame.tsx";

const ENTRY_PATHS = /^\/(login|signup|recover)$/;

/** Where to go after signing in. Anyone can write `next` into a link, so it must stay on this site. */
function nextPath(search: string): string {
  const next = new URLSearchParams(search).get("next") ?? "";
  return /^\/\w/.test(next) ? next : "/";
}

function SignedOutRoutes({ hasExpired }: { hasExpired: boolean }): ReactElement {
  const [path] = useLocation();
  const isClosed = useConfig()?.signUp === false;
  const query =
    path === "/" || ENTRY_PATHS.test(path) ? "" : `?${new URLSearchParams({ next: path + window.location.search })}`;
  return (
    <Switch>
      <Route path="/login" component={SignIn} />
      {!isClosed && <Route path="/signup" component={SignUp} />}
      <Route path="/recover" component={Recovery} />
      <Redirect to={`/login${query}`} state={{ notice: hasExpired ? "expired" : undefined }} replace />
    </Switch>
  );
}

function SignedInRoutes({ user }: { user: Usuario }): ReactElement {
  const [path] = useLocation();
  const [isPutOff, putOff] = useRemembered("sessionStorage", `profile-put-off ${user.id}`);
  // The question comes on arrival only, not in the middle of editing the profile.
  const [arrivedIncomplete] = useState(SITE.askForProfile && !isAdmin(user) && !user.perfilCompleto);

  if (ENTRY_PATHS.test(path)) return <Redirect to={nextPath(window.location.search)} replace />;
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
      {auth.status === "signed-in" && <SignedInRoutes key={auth.user.id} user={auth.user} />}
    </Frame>
  );
}
