import type { ReactElement, ReactNode } from "react";
import { createContext, useEffect, useState } from "react";
import type { Intent } from "../state/action.ts";
import { useResumed } from "../state/action.ts";
import { useWording } from "../wording/wording.ts";
import { Dialog } from "./dialog.tsx";
import type { FormProps } from "./form.tsx";
import { Form } from "./form.tsx";

interface DialogButtonProps extends Pick<FormProps, "action" | "isDestructive"> {
  label: string;
  /** The dialog's heading, and the button's name for screen readers. The label by default. */
  title?: string;
  submit?: string;
  className?: string;
  onOpen?(): void;
  onClose?(): void;
  children: ReactNode;
}

/** Hands a dialog's fields the values that they had before a visit to a provider. */
export const ResumedContext = createContext<Intent | undefined>(undefined);

/** A button whose action is confirmed, or filled in, in a modal dialog. */
export function DialogButton({
  label,
  title,
  className,
  onOpen,
  onClose,
  action,
  ...form
}: DialogButtonProps): ReactElement {
  const { t } = useWording();
  const name = title ?? label;
  const resumed = useResumed(name);
  const [opened, setOpened] = useState<{ resumed?: Intent }>();
  const [isBusy, setBusy] = useState(false);
  useEffect(() => resumed && setOpened({ resumed }), [resumed]);

  function open(): void {
    onOpen?.();
    setOpened({});
  }

  function onClosed(): void {
    setOpened(undefined);
    setBusy(false);
    onClose?.();
  }

  return (
    <>
      <button type="button" className={className} aria-label={title} aria-haspopup="dialog" onClick={open}>
        {label}
      </button>
      {opened && (
        <Dialog title={name} isBusy={isBusy} onClose={onClosed}>
          {(close) => (
            <ResumedContext.Provider value={opened.resumed}>
              <Form
                submit={label}
                {...form}
                name={name}
                resumed={opened.resumed}
                onPending={setBusy}
                action={(values, edited) => action(values, edited).then(close)}
                secondary={
                  <button type="button" disabled={isBusy} onClick={close}>
                    {isBusy ? t.working : t.cancel}
                  </button>
                }
              />
            </ResumedContext.Provider>
          )}
        </Dialog>
      )}
    </>
  );
}
