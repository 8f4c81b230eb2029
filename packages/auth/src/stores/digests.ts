const USERS_PER_DIGEST = 500;

/** A short value that stands for these users as they are now. Null from a server that cannot compute it. */
export type DigestOf = (ids: string[]) => Promise<string | null>;

/**
 * Finds users who may have changed, with little traffic. The server computes a digest of each group of users, and we
 * compare it with the previous digest.
 */
export class Digests {
  readonly #digestOf: DigestOf;
  #last: (string | null)[] = [];

  constructor(digestOf: DigestOf) {
    this.#digestOf = digestOf;
  }

  /** Keeps the new digests only once all have come, so a call that fails loses no change. */
  async changedAmong(ids: string[]): Promise<string[]> {
    const digests: (string | null)[] = [];
    const changed: string[] = [];
    for (let start = 0; start < ids.length; start += USERS_PER_DIGEST) {
      const group = ids.slice(start, start + USERS_PER_DIGEST);
      const found = await this.#digestOf(group);
      // The ids are part of the digest, since a group that has gained a deleted user has the same rows as before.
      const digest = found === null ? null : `${found} ${group}`;
      if (digest === null || digest !== this.#last[digests.length]) changed.push(...group);
      digests.push(digest);
    }
    this.#last = digests;
    return changed;
  }

  forget(): void {
    this.#last = [];
  }
}
