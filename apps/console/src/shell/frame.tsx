import { useAuth } from "@eco-it/client/react";
import { ImpersonationBanner } from "@eco-it/react";
import { SignOutButton, TitleContext, useConfig, useFeature } from "@eco-it/react/parts";
import type { ReactElement, ReactNode } from "react";
import { useEffect, useState } from "react";
import { Link, useLocation } from "wouter";
import { hasAdminPages } from "../admin/ranks.ts";
import { useAppName } from "../config.ts";
import { LanguageSwitch, useWording } from "../i18n/language.tsx";
import logo from "../logo.svg";
import { goTo, SITE } from "../site.ts";

function Tab({ href, children }: { href: string; children: string }): ReactElement {
  const [path] = useLocation();
  const isCurrent = path === href || (href !== "/admin" && path.startsWith(`${href}/`));
  return (
    <Link href={href} aria-current={isCurrent ? "page" : undefined}>
      {children}
    </Link>
  );
}

export function Frame({ children }: { children: ReactNode }): ReactElement {
  const { t } = useWording();
  const { user } = useAuth();
  const appName = useAppName();
  const hasTeams = useFeature("teams");
  const appUrl = useConfig()?.origins.find((origin) => origin !== window.location.origin);
  const isStaff = user && hasAdminPages(user);
  const [title, setTitle] = useState("");
  useEffect(() => {
    document.title = [title, appName].filter(Boolean).join(" · ");
  }, [title, appName]);

  return (
    <TitleContext value={setTitle}>
      <header className="bar">
        <a className="skip" href="#content">
          {t.skipToContent}
        </a>
        <Link href="/" className="brand" aria-label={appName || t.notFound.home}>
          <img src={logo} alt="" width="28" height="28" />
          <span>{appName}</span>
        </Link>
        {user && (isStaff || hasTeams) && (
          <nav aria-label={t.navigation}>
            {isStaff && (
              <>
                <Tab href="/admin">{t.overview.title}</Tab>
                <Tab href="/admin/users">{t.users.title}</Tab>
                {hasTeams && <Tab href="/admin/teams">{t.teamPages.all}</Tab>}
                <Tab href="/admin/audit">{t.audit.title}</Tab>
              </>
            )}
            {hasTeams && <Tab href="/teams">{t.teamPages.own}</Tab>}
            <Tab href="/account">{t.account.title}</Tab>
          </nav>
        )}
        <div className="tools">
          <LanguageSwitch />
          {user && <SignOutButton label={t.signOut} className="eco-link" />}
        </div>
      </header>
      <ImpersonationBanner onStopped={() => goTo(user ? `/admin/users/${user.id}` : "/")} />
      <main id="content">
        {user?.impersonatedBy && (appUrl || SITE.base) && (
          <p className="eco-banner">
            <a href={appUrl ?? "/"}>{t.moderation.openApp}</a>
          </p>
        )}
        {children}
      </main>
    </TitleContext>
  );
}
