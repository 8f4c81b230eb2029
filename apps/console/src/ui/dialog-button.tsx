import { type ReactElement, type ReactNode, useState } from "react";
import { useWording } from "../i18n/language.tsx";
import { Dialog } from "./dialog.tsx";
import type { Edited } from "./edits.ts";
import { Form, type Values } from "./form.tsx";

interface DialogButtonProps {
  label: string;
  /** The dialog's heading, and the button's name for screen readers. The label by default. */
  title?: string;
  submit?: string;
  className?: string;
  isDestructive?: boolean;
  action(values: Values, edited: Edited): Promise<unknown>;
  onOpen?(): void;
  onClose?(): void;
  children: ReactNode;
}

/** A button whose action is confirmed, or filled in, in a modal dialog. */
export function DialogButton({ label, title, className, onOpen, onClose, ...form }: DialogButtonProps): ReactElement {
  const [isOpen, setOpen] = useState(false);

  function open(): void {
    onOpen?.();
    setOpen(true);
  }

  function close(): void {
    setOpen(false);
    onClose?.();
  }

  return (
    <>
      <button type="button" className={className} aria-label={title} aria-haspopup="dialog" onClick={open}>
        {label}
      </button>
      {isOpen && <FormDialog submit={label} {...form} title={title ?? label} onClose={close} />}
    </>
  );
}

interface FormDialogProps extends Pick<DialogButtonProps, "action" | "isDestructive" | "children"> {
  title: string;
  submit: string;
  onClose(): void;
}

function FormDialog({ title, action, onClose, ...form }: FormDialogProps): ReactElement {
  const { t } = useWording();
  return (
    <Dialog title={title} onClose={onClose}>
      {(close) => (
        <Form
          {...form}
          action={(values, edited) => action(values, edited).then(close)}
          secondary={
            <button type="button" onClick={close}>
              {t.cancel}
            </button>
          }
        />
      )}
    </Dialog>
  );
}
