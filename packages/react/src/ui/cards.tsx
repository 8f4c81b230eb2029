import type { ReactElement, ReactNode } from "react";
import { createContext, useContext, useEffect, useRef } from "react";

/** The outermost element of each component. Our styles apply to nothing outside it. */
export function Root({ className, children }: { className?: string; children: ReactNode }): ReactElement {
  return <div className={className ? `eco ${className}` : "eco"}>{children}</div>;
}

/** Hears the title of the panel that is showing, for a page that takes its own title from it. */
export const TitleContext = createContext<(title: string) => void>(() => {});

/** A screen that is one card, such as the sign-in. */
export function Panel({ title, text, children }: { title: string; text?: string; children?: ReactNode }): ReactElement {
  const heading = useRef<HTMLHeadingElement>(null);
  const onTitle = useContext(TitleContext);
  useEffect(() => {
    onTitle(title);
    // A new step loads no page, so screen readers learn of it through the focus.
    if (document.activeElement === document.body) heading.current?.focus({ preventScroll: true });
  }, [title, onTitle]);
  return (
    <div className="eco-card eco-narrow eco-stack">
      <div className="eco-title">
        <h1 ref={heading} tabIndex={-1}>
          {title}
        </h1>
        {text && <p className="eco-muted">{text}</p>}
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
  children?: ReactNode;
}): ReactElement {
  return (
    <section className="eco-card eco-stack">
      <div className="eco-title">
        <h2>{title}</h2>
        {text && <p className="eco-muted">{text}</p>}
      </div>
      {children}
    </section>
  );
}
