import { AuthError } from "./errors.ts";

/** The library logs through this part of pino's interface. `console` fits it too. */
export interface Logger {
  /** Logs something that an operator should look into. */
  warn(details: object, message: string): void;
  /** Logs a failure. */
  error(details: object, message: string): void;
}

/**
 * The messages of an error and its causes, and nothing else of them: the other properties of a
 * library's error can hold a request's body or credentials.
 */
export function describeError(error: unknown): string {
  return describe(error, new Set());
}

function describe(error: unknown, seen: Set<unknown>): string {
  if (!(error instanceof Error))
    return typeof error === "object" && error ? "an object that is no Error" : String(error);
  if (seen.has(error)) return "";
  seen.add(error);
  // Node reports a host whose every address refused as one error with no message.
  const own =
    error.message ||
    (error instanceof AggregateError ? error.errors.map((part) => describe(part, seen)).join(", ") : error.name);
  const cause = error.cause instanceof Error || typeof error.cause === "string" ? describe(error.cause, seen) : "";
  return own.includes(cause) ? own : `${own}: ${cause}`;
}

/** Describes an error for an operator. An `AuthError` is replaced by its cause, which says more. */
export function describeCause(error: unknown): string {
  return describeError(error instanceof AuthError && error.cause ? error.cause : error);
}

/** Logging happens where nothing is left to catch, so a host's logger that fails must not take the process down. */
export function neverThrowing(logger: Logger): Logger {
  const log =
    (level: keyof Logger): Logger["warn"] =>
    (details: object, message: string) => {
      try {
        Promise.resolve(logger[level](details, message)).catch(() => {});
      } catch {}
    };
  return { warn: log("warn"), error: log("error") };
}

/** Logs a warning the first time that its message comes. */
export type WarnOnce = (message: string, details?: object) => void;

/** A message may hold a name that came with a request, so there is a bound on how many are remembered and logged. */
const MAX_WARNINGS = 100;

export function warningOnce(logger: Logger): WarnOnce {
  const told = new Set<string>();
  return (message, details = {}) => {
    if (told.has(message) || told.size >= MAX_WARNINGS) return;
    told.add(message);
    logger.warn(details, message);
  };
}
