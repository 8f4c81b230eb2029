import { type ReactElement, useEffect, useId, useRef, useState } from "react";

const TYPING_PAUSE_MS = 150;

interface SearchBoxProps {
  label: string;
  placeholder: string;
  value: string;
  onSearch(text: string): void;
}

/** Reports what is typed once the typing pauses, and follows `value` when Back or a link changes it. */
export function SearchBox({ label, placeholder, value, onSearch }: SearchBoxProps): ReactElement {
  const id = useId();
  const [typed, setTyped] = useState<string | null>(null);
  const timer = useRef<number>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);

  function type(text: string): void {
    setTyped(text);
    clearTimeout(timer.current);
    timer.current = window.setTimeout(() => {
      onSearch(text);
      setTyped(null);
    }, TYPING_PAUSE_MS);
  }

  return (
    <div className="eco-field wide">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        type="search"
        placeholder={placeholder}
        autoComplete="off"
        spellCheck={false}
        value={typed ?? value}
        onChange={(event) => type(event.target.value)}
      />
    </div>
  );
}
