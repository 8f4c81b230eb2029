import { AuthError, type ErrorCode } from "../../base/errors.ts";

export interface SignInCount {
  method: string;
  outcome: ErrorCode | "OK";
  count: number;
}

/** How this process's sign-ins have ended since it started. */
export class SignInTally {
  readonly #counts = new Map<string, SignInCount>();

  /** `method` is a name from the code or the settings, and never a user's text. */
  async count<Result>(method: string, attempt: Promise<Result>): Promise<Result> {
    try {
      const result = await attempt;
      this.#add(method, "OK");
      return result;
    } catch (error) {
      this.#add(method, error instanceof AuthError ? error.code : "INTERNAL");
      throw error;
    }
  }

  get counts(): SignInCount[] {
    return [...this.#counts.values()];
  }

  #add(method: string, outcome: SignInCount["outcome"]): void {
    const key = `${method} ${outcome}`;
    this.#counts.set(key, { method, outcome, count: (this.#counts.get(key)?.count ?? 0) + 1 });
  }
}
