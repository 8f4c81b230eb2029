/** Whether the address holds the outcome of a visit to a provider. The outcome can include a token. */
export function holdsProviderOutcome(): boolean {
  const { search, hash } = window.location;
  return new URLSearchParams(search).has("error") || new URLSearchParams(hash.slice(1)).has("attempt");
}
