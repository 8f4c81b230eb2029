import { type ExportedMembership, OWNER } from "@eco-it/auth/internal";

/** The teams that the rows of an import name. */
export class TeamTally {
  readonly #first = new Map<string, ExportedMembership["team"]>();
  readonly #owned = new Set<string>();
  memberships = 0;

  get teams(): number {
    return this.#first.size;
  }

  get withoutOwner(): number {
    return this.#first.size - this.#owned.size;
  }

  /** Counts a row's memberships. It returns each with its team as the first row gave it, since rows may disagree on the name. */
  add(memberships: ExportedMembership[]): ExportedMembership[] {
    this.memberships += memberships.length;
    return memberships.map((membership) => {
      const team = this.#first.get(membership.team.id) ?? membership.team;
      this.#first.set(team.id, team);
      if (membership.role === OWNER) this.#owned.add(team.id);
      return { ...membership, team };
    });
  }
}
