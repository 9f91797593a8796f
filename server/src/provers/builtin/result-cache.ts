import type { FormResult } from '../../engine/form-result';

/** Room for a few versions of the book, so that an edit and its undo prove nothing twice. */
const VERSIONS_KEPT = 3;
const SPARE_ENTRIES = 100;

/** Finished results by `Admitted.key`. It lives on the main thread, so it outlives workers. */
export class ResultCache {
  /** The longest unused first. */
  private readonly results = new Map<string, FormResult>();

  get(key: string): FormResult | undefined {
    const result = this.results.get(key);
    if (result) this.set(key, result);
    return result;
  }

  set(key: string, result: FormResult): void {
    this.results.delete(key);
    this.results.set(key, result);
  }

  trim(formsInBook: number): void {
    for (const key of this.results.keys()) {
      if (this.results.size <= VERSIONS_KEPT * formsInBook + SPARE_ENTRIES) return;
      this.results.delete(key);
    }
  }
}
