import type { Finding } from "@eco-it/auth/internal";

export const ok = (text: string): Finding => ({ level: "ok", text });
export const warning = (text: string): Finding => ({ level: "warning", text });
export const broken = (text: string): Finding => ({ level: "broken", text });
