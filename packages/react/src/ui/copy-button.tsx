import type { ReactElement } from "react";
import { useState } from "react";
import { useWording } from "../wording/wording.ts";
import { Notice } from "./notice.tsx";

/** A page on plain http has no clipboard, so the button is hidden there. */
export function CopyButton({ text }: { text: string }): ReactElement | null {
  const { t } = useWording();
  const [isCopied, setCopied] = useState(false);
  if (!navigator.clipboard) return null;
  const copy = (): unknown =>
    navigator.clipboard.writeText(text).then(
      () => setCopied(true),
      () => {},
    );
  return (
    <>
      <button type="button" onClick={copy}>
        {t.copy}
      </button>
      {isCopied && <Notice>{t.copied}</Notice>}
    </>
  );
}
