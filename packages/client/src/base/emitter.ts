export class Emitter<Events> {
  readonly #listeners = new Set<{ name: keyof Events; listener: (detail: never) => void }>();

  get hasListeners(): boolean {
    return this.#listeners.size > 0;
  }

  has(name: keyof Events): boolean {
    return [...this.#listeners].some((entry) => entry.name === name);
  }

  on<Name extends keyof Events>(name: Name, listener: (detail: Events[Name]) => void): () => void {
    const entry = { name, listener };
    this.#listeners.add(entry);
    return () => void this.#listeners.delete(entry);
  }

  emit<Name extends keyof Events>(name: Name, detail: Events[Name]): void {
    for (const entry of [...this.#listeners]) {
      // A listener that throws must not keep the other listeners from hearing of a ban.
      try {
        if (entry.name === name) entry.listener(detail as never);
      } catch (error) {
        console.error(error);
      }
    }
  }
}
