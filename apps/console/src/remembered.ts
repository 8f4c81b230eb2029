import { useState } from "react";

type Area = "localStorage" | "sessionStorage";

/** What the browser refused to store still holds until the page is left. */
const refused = new Map<string, string>();

export function recall(area: Area, key: string): string | null {
  try {
    return refused.get(key) ?? window[area].getItem(key);
  } catch {
    return null;
  }
}

export function remember(area: Area, key: string, value: string): void {
  try {
    window[area].setItem(key, value);
    refused.delete(key);
  } catch {
    refused.set(key, value);
  }
}

/** State that outlasts a reload, where the browser allows storage. */
export function useRemembered(area: Area, key: string): [string | null, (value: string) => void] {
  const [value, setValue] = useState(() => recall(area, key));

  function change(next: string): void {
    setValue(next);
    remember(area, key, next);
  }

  return [value, change];
}
