import { useAuth } from "@eco-it/client/react";
import type { ReactElement, ReactNode } from "react";
import { Link, useLocation } from "wouter";
import { isAdmin } from "../admin/ranks.ts";
import { useAppName } from "../config.ts";
import { LanguageSwitch, useWording } from "../i18n/language.tsx";
import logo from "../logo.svg";
import { SignOutButton } from "./sign-out.tsx";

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
  return (
    <>
      <header className="bar">
        <a className="skip" href="#content">
          {t.skipToContent}
        </a>
        <Link href="/" className="brand" aria-label={appName || t.notFound.home}>
          <img src={logo} alt="" width="28" height="28" />
          <span>{appName}</span>
        </Link>
        {user && isAdmin(user) && (
          <nav aria-label={t.navigation}>
            <Tab href="/admin">{t.overview.title}</Tab>
            <Tab href="/admin/users">{t.users.title}</Tab>
            <Tab href="/admin/audit">{t.audit.title}</Tab>
            <Tab href="/account">{t.account.title}</Tab>
          </nav>
        )}
        <div className="tools">
          <LanguageSwitch />
          {user && <SignOutButton label={t.signOut} className="link" />}
        </div>
      </header>
      <main id="content">{children}</main>
    </>
  );
}
