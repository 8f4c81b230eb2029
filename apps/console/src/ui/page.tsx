import { type ReactElement, type ReactNode, useEffect, useRef } from "react";
import { useAppName } from "../config.ts";

interface PageProps {
  title: string;
  /** Controls beside the heading. */
  actions?: ReactNode;
  /** A single card in the middle of the screen. */
  isNarrow?: boolean;
  children: ReactNode;
}

export function Page({ title, actions, isNarrow, children }: PageProps): ReactElement {
  const heading = useRef<HTMLHeadingElement>(null);
  const appName = useAppName();
  useEffect(() => {
    document.title = appName ? `${title} · ${appName}` : title;
  }, [title, appName]);
  useEffect(() => {
    // A new view loads no page, so screen readers learn of it through the focus.
    if (!document.activeElement?.matches("main input")) heading.current?.focus();
  }, []);
  return (
    <div className={isNarrow ? "card narrow stack" : "page stack"}>
      <div className="heading">
        <h1 ref={heading} tabIndex={-1}>
          {title}
        </h1>
        {actions}
      </div>
      {children}
    </div>
  );
}

export function Section({
  title,
  text,
  children,
}: {
  title: string;
  text?: string;
  children: ReactNode;
}): ReactElement {
  return (
    <section className="card stack">
      <div>
        <h2>{title}</h2>
        {text && <p className="muted">{text}</p>}
      </div>
      {children}
    </section>
  );
}
