import type { ReactElement } from "react";
import { useRef } from "react";
import { useWording } from "../i18n/language.tsx";
import type { Paging } from "./list-params.ts";

interface PagerProps {
  paging: Paging;
  nextCursor: string | null;
}

export function Pager({ paging, nextCursor }: PagerProps): ReactElement | null {
  const { t, format } = useWording();
  const { pages } = t;
  const nav = useRef<HTMLElement>(null);
  /** The buttons are below the list, and the reader starts the new page at its top. */
  const turning = (turn: () => unknown) => (): void => {
    turn();
    nav.current?.parentElement?.scrollIntoView({ block: "start" });
  };
  if (!paging.cursor && !nextCursor) return null;
  // While the next page loads, the last one is still shown, with the cursor that is already in use.
  const goOn = (): unknown => nextCursor && nextCursor !== paging.cursor && paging.next(nextCursor);
  return (
    <nav className="eco-buttons pager" aria-label={pages.label} ref={nav}>
      <span className="eco-muted" aria-live="polite">
        {pages.number(format.number(paging.number))}
      </span>
      <button type="button" disabled={!paging.cursor} onClick={turning(paging.first)}>
        {pages.first}
      </button>
      <button type="button" disabled={!paging.hasPrevious} onClick={turning(paging.previous)}>
        {pages.previous}
      </button>
      <button type="button" disabled={!nextCursor} onClick={turning(goOn)}>
        {pages.next}
      </button>
    </nav>
  );
}
