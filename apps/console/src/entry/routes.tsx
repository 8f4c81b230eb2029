import type { View } from "@eco-it/react/parts";
import { Entry, Notice, Problem, useConfig } from "@eco-it/react/parts";
import type { ReactElement } from "react";
import { Link, Redirect, useLocation } from "wouter";
import { useHistoryState } from "wouter/use-browser-location";
import { useWording } from "../i18n/language.tsx";
import { useUrlQuery } from "../query.ts";
import type { SignInNotice } from "../shell/sign-out.ts";
import { signOut } from "../shell/sign-out.ts";
import { returnQuery, ToSignIn } from "./return-to.tsx";

const PATHS: Record<View, string> = { "sign-in": "/login", code: "/code", "sign-up": "/signup", recovery: "/recover" };

export function SignedOutRoutes({ hasExpired }: { hasExpired: boolean }): ReactElement {
  const { t } = useWording();
  const [[path], query, config] = [useLocation(), useUrlQuery(), useConfig()];
  const notice = useHistoryState<{ notice?: SignInNotice } | null>()?.notice;

  const isOffered: Partial<Record<string, boolean>> = {
    "/signup": config?.signUp,
    "/code": config?.features.includes("code-sign-in"),
  };
  const view = (Object.keys(PATHS) as View[]).find((name) => PATHS[name] === path && isOffered[path] !== false);
  if (query.has("invited") && view !== "recovery") return <Redirect to="/recover?invited" replace />;
  if (!view) return <ToSignIn notice={hasExpired ? "expired" : undefined} />;

  const notices = {
    expired: <Notice>{t.signIn.expired}</Notice>,
    signOutFailed: <Problem onRetry={signOut}>{t.signOutFailed}</Problem>,
  };
  // The links keep the page to return to.
  return (
    <Entry
      view={view}
      notice={notice && notices[notice]}
      link={(to, label) => <Link href={PATHS[to] + returnQuery(query)}>{label}</Link>}
    />
  );
}
