/**
 * The ids of the drafts that earlier pages of this tab left behind, as by posting their form. `sessionStorage` is the
 * tab's own, so the page that confirms the post can tell them from the drafts of other tabs.
 */
export class LeftBehind {
  readonly #name: string;

  constructor(key: string) {
    this.#name = `schema-form:left:${key}`;
  }

  get ids(): string[] {
    try {
      return sessionStorage.getItem(this.#name)?.split(' ') ?? [];
    } catch {
      return [];
    }
  }

  set ids(ids: string[]) {
    try {
      if (ids.length) sessionStorage.setItem(this.#name, [...new Set(ids)].join(' '));
      else sessionStorage.removeItem(this.#name);
    } catch {
      // Then a draft that was saved is offered once more, and nothing is lost.
    }
  }
}
