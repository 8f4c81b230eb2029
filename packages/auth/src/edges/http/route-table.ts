import type { Exchange } from "./exchange.ts";

export type Params = Record<string, string>;
/** Sends the whole reply, even when that reply is an error. */
export type Answer = (exchange: Exchange, params: Params) => Promise<void>;

export interface Match {
  /** The path as it was declared, such as `/admin/users/:id`. */
  pattern: string;
  answer: Answer;
  /** This is null when a parameter is not valid percent-encoding. */
  params: Params | null;
}

interface Entry {
  pattern: string;
  answers: Map<string, Answer>;
}

export const ANY_METHOD = "*";

function decoded(written: Params): Params | null {
  try {
    return Object.fromEntries(Object.entries(written).map(([name, text]) => [name, decodeURIComponent(text)]));
  } catch {
    return null;
  }
}

/** Matches paths as Express does: in any letter case, with or without a last slash, and HEAD as GET. */
export class RouteTable {
  readonly #fixed = new Map<string, Entry>();
  readonly #withParams: (Entry & { expression: RegExp })[] = [];

  add(method: string, pattern: string, answer: Answer): void {
    const hasParams = pattern.includes(":");
    let entry = hasParams ? this.#withParams.find((other) => other.pattern === pattern) : this.#fixed.get(pattern);
    if (!entry) {
      entry = { pattern, answers: new Map() };
      const source = `^${pattern.replace(/:(\w+)/g, "(?<$1>[^/]+)")}/?$`;
      if (hasParams) this.#withParams.push({ ...entry, expression: new RegExp(source, "i") });
      else this.#fixed.set(pattern, entry);
    }
    entry.answers.set(method, answer);
  }

  find(method: string, path: string): Match | undefined {
    const answerIn = (entry: Entry | undefined): Answer | undefined =>
      entry?.answers.get(method === "HEAD" ? "GET" : method) ?? entry?.answers.get(ANY_METHOD);
    const fixed = this.#fixed.get(path) ?? this.#fixed.get(path.toLowerCase().replace(/\/$/, ""));
    const answer = answerIn(fixed);
    if (fixed && answer) return { pattern: fixed.pattern, answer, params: {} };
    for (const entry of this.#withParams) {
      const written = entry.expression.exec(path)?.groups;
      const answer = written && answerIn(entry);
      if (answer) return { pattern: entry.pattern, answer, params: decoded(written) };
    }
    return undefined;
  }
}
