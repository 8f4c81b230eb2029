import type { ReactElement, ReactNode } from "react";
import { useEffect, useId, useRef } from "react";

interface DialogProps {
  title: string;
  /** A request that has been sent cannot be called back, so the dialog stays to show how it ended. */
  isBusy?: boolean;
  onClose(): void;
  children(close: () => void): ReactNode;
}

/** The native element traps the focus, closes on Escape and gives the focus back. */
export function Dialog({ title, isBusy, onClose, children }: DialogProps): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const isDone = useRef(false);
  const titleId = useId();
  useEffect(() => void (dialog.current?.open || dialog.current?.showModal()), []);

  function close(): void {
    isDone.current = true;
    dialog.current?.close();
  }

  return (
    <dialog
      ref={dialog}
      aria-labelledby={titleId}
      onCancel={(event) => event.target === event.currentTarget && isBusy && event.preventDefault()}
      onClose={(event) => {
        if (event.target !== event.currentTarget) return;
        // A browser closes the dialog on a second Escape, even if the page cancels the event.
        if (isBusy && !isDone.current) event.currentTarget.showModal();
        else onClose();
      }}
    >
      <h2 id={titleId}>{title}</h2>
      {children(close)}
    </dialog>
  );
}
