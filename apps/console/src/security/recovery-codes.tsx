import { type ReactElement, useEffect, useRef, useState } from "react";
import { client } from "../api.ts";
import { useAppName } from "../config.ts";
import { useWording } from "../i18n/language.tsx";
import { Notice } from "../ui/notice.tsx";

function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: "text/plain;charset=utf-8" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function RecoveryCodes({ codes, onSaved }: { codes: string[]; onSaved(): void }): ReactElement {
  const text = useWording().t.recoveryCodes;
  const appName = useAppName();
  const [isCopied, setCopied] = useState(false);
  const opening = useRef<HTMLParagraphElement>(null);
  useEffect(() => opening.current?.focus(), []);
  const lines = `${codes.join("\n")}\n`;
  return (
    <>
      <p ref={opening} className="notice" tabIndex={-1}>
        {text.text}
      </p>
      <ul className="codes" aria-label={text.title}>
        {codes.map((code) => (
          <li key={code}>{code}</li>
        ))}
      </ul>
      {isCopied && <Notice>{text.copied}</Notice>}
      <div className="buttons">
        {/* Plain http has no clipboard. */}
        {navigator.clipboard && (
          <button
            type="button"
            onClick={() =>
              navigator.clipboard.writeText(lines).then(
                () => setCopied(true),
                () => {},
              )
            }
          >
            {text.copy}
          </button>
        )}
        <button
          type="button"
          onClick={() => download(text.fileName, `${text.title}: ${appName}, ${client.user?.email}\n\n${lines}`)}
        >
          {text.download}
        </button>
        <button type="button" className="primary" onClick={onSaved}>
          {text.saved}
        </button>
      </div>
    </>
  );
}
