import { type ChangeEvent, createContext, type Dispatch, type SetStateAction, useContext } from "react";

interface Edit {
  /** What the input showed before the first keystroke. The stored value may have moved on since. */
  from: string;
  to: string;
}

/** A form's unsaved edits, by the name of the field. */
export type Edits = Record<string, Edit>;

/** The text of each field that the person changed. A field that nobody touched has no key. */
export type Edited = Record<string, string>;

export const EditsContext = createContext<[Edits, Dispatch<SetStateAction<Edits>>]>([{}, () => {}]);

export function textsOf(edits: Edits): Edited {
  return Object.fromEntries(Object.entries(edits).map(([name, { to }]) => [name, to]));
}

/** What was typed while a save was under way is still an edit afterwards. */
export function withoutSaved(edits: Edits, saved: Edits): Edits {
  const unsaved = Object.entries(edits).filter(([name, { to }]) => to !== saved[name]?.to);
  return Object.fromEntries(unsaved.map(([name, { from, to }]) => [name, { from: saved[name]?.to ?? from, to }]));
}

interface Control {
  value?: string;
  onChange?(event: ChangeEvent<HTMLInputElement | HTMLSelectElement>): void;
}

/** Makes an input show a stored value, and follow that value until the person edits the input. */
export function useStoredValue(name: string | undefined, stored: string | undefined): Control {
  const [edits, setEdits] = useContext(EditsContext);
  if (name === undefined || stored === undefined) return {};
  // A single-line input drops the line breaks from its value.
  const from = edits[name]?.from ?? stored.replace(/[\r\n]/g, "");
  return {
    value: edits[name]?.to ?? stored,
    onChange: ({ target: { value: to } }) =>
      setEdits(({ [name]: _earlier, ...others }) => (to === from ? others : { ...others, [name]: { from, to } })),
  };
}
