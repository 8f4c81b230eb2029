import type { Usuario } from "@eco-it/client";
import { useAuth } from "@eco-it/client/react";
import { JoinTeam, SignedIn } from "@eco-it/react";
import { Confirming, LeavingContext, Loading, useQueries, useRemembered } from "@eco-it/react/parts";
import { type ReactElement, useEffect, useState } from "react";
import { Redirect, Route, Switch, useLocation } from "wouter";
import { CompleteProfile } from "../account/complete-profile.tsx";
import { AccountPage, OwnTeamsPage, SecurityPage } from "../account/pages.tsx";
import { AuditLog } from "../admin/audit-log.tsx";
import { Overview } from "../admin/overview.tsx";
import { hasAdminPages, isAdmin } from "../admin/ranks.ts";
import { TeamList } from "../admin/team-list.tsx";
import { TeamPage } from "../admin/team-page.tsx";
import { UserList } from "../admin/user-list.tsx";
import { UserPage } from "../admin/user-page.tsx";
import { queryClient } from "../api.ts";
import { ENTRY_PATHS, ReturnTo } from "../entry/return-to.tsx";
import { SignedOutRoutes } from "../entry/routes.tsx";
import { goTo, SITE } from "../site.ts";
import { NoSuchPage, OutOfTouch, Unreachable } from "./dead-ends.tsx";
import { Frame } from "./frame.tsx";
import { LEAVING } from "./sign-out.ts";

function SignedInRoutes({ user }: { user: Usuario }): ReactElement {
  const [path] = useLocation();
  const [putOffBy, putOff] = useRemembered<string>("put-off");
  // The question comes on arrival only, not in the middle of editing the profile.
  const [arrivedIncomplete] = useState(
    SITE.askForProfile && !isAdmin(user) && !user.perfilCompleto && !user.impersonatedBy,
  );
  const isStaff = hasAdminPages(user);

  if (ENTRY_PATHS.test(path)) return <ReturnTo />;
  if (arrivedIncomplete && !user.perfilCompleto && putOffBy !== user.id && !path.startsWith("/teams")) {
    return <CompleteProfile user={user} onLeave={() => putOff(user.id)} />;
  }
  if (path.startsWith("/admin") && !isStaff) return <NoSuchPage reason="forbidden" />;
  return (
    <Switch>
      <Route path="/">
        <Redirect to={isStaff ? "/admin/users" : "/account"} replace />
      </Route>
      <Route path="/account" component={AccountPage} />
      <Route path="/account/security" component={SecurityPage} />
      <Route path="/teams/:teamId?">{({ teamId }) => <OwnTeamsPage teamId={teamId} />}</Route>
      <Route path="/admin/teams" component={TeamList} />
      <Route path="/admin/teams/:teamId">{({ teamId }) => <TeamPage key={teamId} teamId={teamId} />}</Route>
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
  const [path] = useLocation();
  const queries = useQueries();
  // Any change can alter the lists, the totals and the audit log.
  useEffect(() => queries.onChange(() => queryClient.invalidateQueries()), [queries]);

  const pages = (
    <>
      {auth.status === "signed-out" && <SignedOutRoutes hasExpired={hasExpired} />}
      <SignedIn fallback={!auth.error && <Loading />}>
        {auth.user && (
          <Confirming user={auth.user}>
            <SignedInRoutes user={auth.user} />
          </Confirming>
        )}
      </SignedIn>
    </>
  );
  return (
    <LeavingContext value={LEAVING}>
      <Frame>
        {auth.status === "loading" && auth.error && <Unreachable error={auth.error} />}
        {auth.status === "signed-in" && auth.error && <OutOfTouch />}
        {path === "/join" ? <JoinTeam onJoined={({ id }) => goTo(`/teams/${id}`, { replace: true })} /> : pages}
      </Frame>
    </LeavingContext>
  );
}
