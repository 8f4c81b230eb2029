import { useAuth } from "@eco-it/client/react";
import type { ReactElement, ReactNode } from "react";
import { useEffect, useId, useRef, useState } from "react";
import { Root } from "../ui/cards.tsx";
import { useWording } from "../wording/wording.ts";
import { SignOutButton } from "./sign-out.tsx";

/** Shows the user's name as a menu button. The menu holds their address, your children and a sign-out button. */
export function UserMenu({ className, children }: { className?: string; children?: ReactNode }): ReactElement | null {
  const { t } = useWording();
  const { user } = useAuth();
  const [isOpen, setOpen] = useState(false);
  const [opensRight, setOpensRight] = useState(false);
  const [menu, button, id] = [useRef<HTMLDivElement>(null), useRef<HTMLButtonElement>(null), useId()];

  useEffect(() => {
    if (!isOpen) return undefined;
    const stop = new AbortController();
    const { signal } = stop;
    const closeIfLeft = ({ target }: Event): void => {
      if (target instanceof Element && (!menu.current?.contains(target) || target.closest("a"))) setOpen(false);
    };
    const closeOnEscape = ({ key }: KeyboardEvent): void => {
      if (key !== "Escape") return;
      setOpen(false);
      button.current?.focus();
    };
    document.addEventListener("click", closeIfLeft, { signal });
    document.addEventListener(
      "focusin",
      ({ target }) => target instanceof Node && !menu.current?.contains(target) && setOpen(false),
      { signal },
    );
    document.addEventListener("keydown", closeOnEscape, { signal });
    return () => stop.abort();
  }, [isOpen, menu, button]);

  function toggle(): void {
    setOpensRight((button.current?.getBoundingClientRect().left ?? 0) < window.innerWidth / 3);
    setOpen(!isOpen);
  }

  if (!user) return null;
  const name = user.nombre || user.email;
  return (
    <Root className={className}>
      <div ref={menu} className="eco-menu">
        <button ref={button} type="button" aria-expanded={isOpen} aria-controls={id} onClick={toggle}>
          <span className="eco-avatar" aria-hidden="true">
            {[...name][0]?.toUpperCase()}
          </span>
          <bdi>{name}</bdi>
        </button>
        <div id={id} className="eco-card" hidden={!isOpen} data-opens={opensRight ? "right" : "left"}>
          <p className="eco-note">{user.email}</p>
          {children}
          <SignOutButton label={t.signOut} />
        </div>
      </div>
    </Root>
  );
}
