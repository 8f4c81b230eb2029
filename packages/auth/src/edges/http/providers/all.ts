import { google } from "./google.ts";
import type { HttpProvider } from "./provider.ts";

export const PROVIDERS: HttpProvider[] = [google];
