/** What a piece of reasoning asked of the assumptions. Under others that give the same answers, it would go the same way. */
import { bitOf, EVERY_SYMBOL, type Term } from '../../logic/terms';
import * as TS from '../../logic/type-sets';
import { entryFor, isUnmentioned, noteSearch, relationOf, type TypeAlist, type TypeEntry } from './type-alist';

let consultations = 0;

export class Consultation {
  readonly number = ++consultations;
  /** Those whose types or relations were looked up. */
  readonly terms: Term[] = [];
  /** The `bitOf` each function whose calls were searched for. */
  searchedBits = 0;
  private readonly answers: number[] = [];
  private searchAnswer = 0;

  note(term: Term): void {
    term.consultedIn = this.number;
    this.terms.push(term);
  }

  /** Ends it, with the assumptions under which it began. */
  close(typeAlist: TypeAlist): void {
    for (const term of this.terms) this.answers.push(answerAbout(term, typeAlist));
    this.searchAnswer = this.digestOfSearched(typeAlist);
  }

  /** Compares digests, so it may err once in a billion times. */
  agreesWith(typeAlist: TypeAlist): boolean {
    const { terms, answers } = this;
    for (let i = 0; i < terms.length; i++) if (answerAbout(terms[i], typeAlist) !== answers[i]) return false;
    return this.digestOfSearched(typeAlist) === this.searchAnswer;
  }

  private digestOfSearched(typeAlist: TypeAlist): number {
    const { searchedBits } = this;
    if (searchedBits === 0) return 0;
    noteSearch(searchedBits);
    let digest = 0;
    for (let entry = typeAlist; entry !== undefined; entry = entry.rest) {
      const { fn } = entry.term;
      if (fn === undefined ? searchedBits === EVERY_SYMBOL : (bitOf(fn) & searchedBits) !== 0) digest = extended(digest, entry);
    }
    return digest;
  }
}

/** @inline */
const extended = (digest: number, entry: TypeEntry): number =>
  (((digest & 0xffffff) << 5) ^ (digest >> 24) ^ entry.term.noise ^ entry.type) & 0x3fffffff;

/** @inline */
const answerAbout = (term: Term, typeAlist: TypeAlist): number =>
  isUnmentioned(term, typeAlist) ? TS.UNKNOWN : digestOfEntries(term, typeAlist);

function digestOfEntries(term: Term, typeAlist: TypeAlist): number {
  let digest = entryFor(term, typeAlist)?.type ?? TS.UNKNOWN;
  for (let entry = relationOf(term, typeAlist); entry !== undefined; entry = entry.olderRelation)
    digest = extended(digest, entry);
  return digest;
}
