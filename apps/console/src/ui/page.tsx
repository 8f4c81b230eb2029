import { TitleContext } from "@eco-it/react/parts";
import type { ReactElement, ReactNode } from "react";
import { useContext, useEffect, useRef } from "react";

interface PageProps {
  title: string;
  /** Controls beside the heading. */
  actions?: ReactNode;
  children: ReactNode;
}

export function Page({ title, actions, children }: PageProps): ReactElement {
  const heading = useRef<HTMLHeadingElement>(null);
  const onTitle = useContext(TitleContext);
  useEffect(() => onTitle(title), [title, onTitle]);
  useEffect(() => {
    // A new view loads no page, so screen readers learn of it through the focus.
    if (!document.activeElement?.matches("main input, dialog *")) heading.current?.focus();
  }, []);
  return (
    <div className="page eco-stack">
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
