/**
 * Which proofs survive a change to an earlier event.
 *
 * A form's verdict is a function of the form and of the state before it. A trace lists the questions that admitting and proving
 * the form put to the world, with a digest of the answers. In any world with the same answers the same work would be done step
 * for step, so the verdict stands. The current theory changes with every event, so only the runes that were tested count.
 */
import type { Admission, State } from '../../../engine';
import { CURRENT_THEORY, UNIVERSAL_THEORY } from '../../../engine/logic/facts';
import { Reads, recordInto } from '../../../engine/logic/reads';
import { Rune } from '../../../engine/logic/runes';
import { Sym } from '../../../engine/logic/values';
import { Property, type World } from '../../../engine/logic/world';
import type { SharedTrace, SymbolName } from '../messages';
import { RecentCache } from '../recent-cache';
import { digestOfText, fingerprintOf } from './fingerprints';

interface Questions {
  readonly facts: readonly (readonly [Property<unknown>, readonly Sym[]])[];
  readonly runes: readonly Rune[];
}

interface Trace extends Questions {
  /** The key under which the host has the verdict. */
  readonly key: string;
  readonly answers: string;
  /** The last key of a form at which the answers were the same. */
  heldAt: string;
}

/** More than one, for edits that are undone. */
const TRACES_OF_ONE_FORM = 2;

const isReadByRune = (property: Property<unknown>): boolean => property === CURRENT_THEORY || property === UNIVERSAL_THEORY;

/** `include-book` looks at files, of which a trace knows nothing. */
export const isTraceable = ({ hasWork, books, refusal }: Admission): boolean => hasWork && books.length === 0 && !refusal;

function answersOf({ facts, runes }: Questions, world: World): string | undefined {
  const [current, universal] = [world.global(CURRENT_THEORY), world.global(UNIVERSAL_THEORY)];
  let answers = '';
  for (const rune of runes) answers += 2 * Number(current.has(rune)) + Number(universal.has(rune));
  for (const [property, symbols] of facts) {
    for (const symbol of symbols) {
      const fact = world.get(property, symbol);
      const fingerprint = fact === property.absent ? '' : fingerprintOf(fact);
      if (fingerprint === undefined) return undefined;
      answers += `,${fingerprint}`;
    }
  }
  return digestOfText(answers);
}

/** `undefined` if the work listed something of which the questions do not cover the whole. */
function questionsOf(reads: Reads, world: World): Questions | undefined {
  const facts = Property.all().flatMap((property) => {
    const symbols = reads.symbols[property.index];
    return symbols && !isReadByRune(property) ? [[property, [...symbols]] as const] : [];
  });
  const isFact = (datum: unknown): boolean =>
    facts.some(([property, symbols]) => symbols.some((symbol) => world.get(property, symbol) === datum));
  return reads.listedWorld || ![...reads.listedTheories].every(isFact) ? undefined : { facts, runes: [...reads.runes] };
}

const nameOf = ({ packageName, name }: Sym): SymbolName => [packageName, name];

/** By `subject`: a digest of the form, and of the state apart from its world. */
export class Traces extends RecentCache<readonly Trace[]> {
  /** `work` gets a copy of `state` that no cache has seen, so it must ask for all that it needs. */
  record<Result>(subject: string, key: string, state: State, work: (copy: State) => Result): Result {
    const { world } = state;
    const copy = { ...state, world: world.setGlobal(CURRENT_THEORY, world.global(CURRENT_THEORY).with([])) };
    const reads = new Reads();
    const result = recordInto(reads, () => work(copy));
    const questions = questionsOf(reads, world);
    const answers = questions && answersOf(questions, world);
    if (answers) this.putFirst(subject, { ...questions, key, answers, heldAt: key });
    return result;
  }

  /** The key of an earlier verdict that is also the verdict of the form with `key`. */
  recall(subject: string, key: string, world: World): string | undefined {
    const traces = this.get(subject) ?? [];
    const trace = traces.find(({ heldAt }) => heldAt === key) ?? traces.find((each) => answersOf(each, world) === each.answers);
    if (!trace) return undefined;
    trace.heldAt = key;
    this.putFirst(subject, trace);
    return trace.key;
  }

  share(subject: string): SharedTrace | undefined {
    const trace = this.get(subject)?.[0];
    if (!trace) return undefined;
    const facts = trace.facts.map(([{ name }, symbols]) => [name, symbols.map(nameOf)] as const);
    const runes = trace.runes.map(({ ruleClass, name, number }) => [ruleClass, nameOf(name), number] as const);
    return { subject, key: trace.key, answers: trace.answers, facts, runes };
  }

  learn({ subject, key, answers, ...shared }: SharedTrace): void {
    const propertyNamed = (wanted: string): Property<unknown> | undefined => Property.all().find(({ name }) => name === wanted);
    if (!shared.facts.every(([name]) => propertyNamed(name))) return;
    const facts = shared.facts.map(
      ([name, symbols]) => [propertyNamed(name)!, symbols.map((symbol) => Sym.of(...symbol))] as const,
    );
    const runes = shared.runes.map(([ruleClass, name, number]) => Rune.of(ruleClass, Sym.of(...name), number));
    this.putFirst(subject, { facts, runes, key, answers, heldAt: key });
  }

  private putFirst(subject: string, trace: Trace): void {
    const others = this.get(subject)?.filter((other) => other !== trace) ?? [];
    this.set(subject, [trace, ...others.slice(0, TRACES_OF_ONE_FORM - 1)]);
  }
}
