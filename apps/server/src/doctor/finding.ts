/** `broken` is what fails for users today. A `warning` may be meant. Both say what to do. */
export interface Finding {
  level: "ok" | "warning" | "broken";
  text: string;
}

export const ok = (text: string): Finding => ({ level: "ok", text });
export const warning = (text: string): Finding => ({ level: "warning", text });
export const broken = (text: string): Finding => ({ level: "broken", text });
