import type { Usuario } from "@eco-it/client";
import { useAuth } from "@eco-it/client/react";
import { type ReactElement, useEffect, useRef } from "react";
import { useConfig } from "../state/config.ts";
import { useRemembered } from "../state/remembered.ts";
import { CopyButton } from "../ui/copy-button.tsx";
import { useWording } from "../wording/wording.ts";

function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: "text/plain;charset=utf-8" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

interface UnsavedCodes {
  userId: string;
  codes: string[];
  /** The policy made the user add this factor. They stay on the set-up screen until they have saved the codes. */
  isRequired?: boolean;
  replacesOthers: boolean;
}

/** The server shows the codes once, so the tab keeps them until the user has saved them or signs out. */
export function useUnsavedCodes(user: Usuario | null): [UnsavedCodes | null, (codes: UnsavedCodes | null) => void] {
  const [unsaved, setUnsaved] = useRemembered<UnsavedCodes>("recovery-codes");
  return [unsaved?.userId === user?.id ? unsaved : null, setUnsaved];
}

export function RecoveryCodes({ codes, replacesOthers, onSaved }: UnsavedCodes & { onSaved(): void }): ReactElement {
  const text = useWording().t.recoveryCodes;
  const appName = useConfig()?.appName ?? window.location.hostname;
  const { user } = useAuth();
  const opening = useRef<HTMLParagraphElement>(null);
  useEffect(() => opening.current?.focus(), []);
  const lines = `${codes.join("\n")}\n`;
  return (
    <>
      <p ref={opening} className="eco-notice" tabIndex={-1}>
        {text.text} {replacesOthers && text.replaced}
      </p>
      <ul className="eco-codes" aria-label={text.title}>
        {codes.map((code) => (
          <li key={code}>{code}</li>
        ))}
      </ul>
      <div className="eco-buttons">
        <CopyButton text={lines} />
        <button
          type="button"
          onClick={() => download(text.fileName, `${text.title}: ${appName}, ${user?.email}\n\n${lines}`)}
        >
          {text.download}
        </button>
        <button type="button" className="eco-primary" onClick={onSaved}>
          {text.saved}
        </button>
      </div>
    </>
  );
}
