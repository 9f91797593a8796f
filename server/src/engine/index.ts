/** The builtin prover. Admitting a form gives the next state at once; its proofs run apart, whenever the host likes. */
import type { Advice, Counterexample, ProofName } from '../../../shared/src/advice';
import type { EventStatus, NameInfo } from '../../../shared/src/results';
import type { Encoding, SymbolForm, TopLevelForm } from '../syntax/forms';
import { Consultant } from './advice';
import { runCommand, withoutKeywordSyntax } from './commands';
import { describeName } from './describe';
import { admitEvent, topLevelContext, type EventContext } from './events';
import { describeEvent, excuseFor, withoutEvent } from './events/gaps';
import type { EngineHost, SourceFile } from './events/host';
import { loadCommands } from './events/scopes/books';
import type { FormResult } from './form-result';
import { Effort } from './logic/effort';
import { FUNCTION } from './logic/facts';
import { withSkippedEvent } from './logic/unknown-names';
import { car, Cons, NIL, Sym, type Value } from './logic/values';
import { initialWorld } from './prelude';
import type { Admission, State } from './state';
import { printValue } from './translate/printer';
import { formToValue, type ReadValue } from './translate/read';
import { asFailure, statusOf, Verdict, type ProveOptions } from './verdict';

export { SUPPORTED_COMMANDS } from './commands';
export { SUPPORTED_EVENTS, SUPPORTED_RULE_CLASSES } from './events';
export type { BookRequest, BookSource, EngineHost, MissingBook, SourceFile } from './events/host';
export { Interrupted } from './logic/errors';
export { termsCreated } from './logic/terms';
export { stackOverflows } from './verdict';
export type { Admission, ProveOptions, State };

export interface AdmitOptions {
  /** Where relative `include-book` names start. */
  readonly directory: string;
  readonly encoding: Encoding;
  /** The book's own file, so that it cannot include itself. */
  readonly path?: string;
  readonly seconds?: number;
}

const UNREAD: ReadValue = { value: NIL, placeOf: () => undefined };

/** The state in which `form` was neither admitted nor refused. */
function withoutVerdict(form: Value, state: State): State {
  const world = withoutEvent(form, describeEvent(form), state.world);
  return world === state.world ? state : { ...state, world };
}

export class Engine {
  constructor(private readonly host: EngineHost) {}

  initialState(): State {
    return { world: initialWorld(), packageName: 'ACL2', guardChecking: 't', lastCommand: undefined };
  }

  /** Runs the commands that come before a book, without their proofs. What fails there excuses later failures. */
  loadPortcullis(state: State, file: SourceFile, seconds?: number): State {
    const context = this.contextFor(state, { ...file, path: undefined, seconds });
    try {
      return { ...state, world: loadCommands(file, state.world, context, true) };
    } catch (error) {
      asFailure(error);
      return { ...state, world: withSkippedEvent(state.world, "the book's portcullis") };
    }
  }

  /** Proves and evaluates nothing that the next state does not depend on. Throws only `Interrupted`. */
  admit(before: State, written: TopLevelForm, options: AdmitOptions): Admission {
    const started = Date.now();
    const context = this.contextFor(before, options);
    let [read, form, next] = [UNREAD, NIL as Value, before];
    let refusal: Error | undefined;
    try {
      if (written.readable) {
        read = formToValue(written.form, { ...before, encoding: options.encoding });
        form = written.keywordCommand ? withoutKeywordSyntax(read.value) : read.value;
        next = runCommand(form, before, context);
      }
    } catch (error) {
      refusal = asFailure(error);
    }
    const { ledger, introduced } = context;
    const head = car(form);
    const harmless = refusal
      ? read !== UNREAD && (!(form instanceof Cons) || (head instanceof Sym && !!before.world.get(FUNCTION, head)))
      : next === before;
    const isJudged =
      refusal && statusOf(refusal) === 'failed' && ledger.omissions.length === 0 && !excuseFor(form, false, before.world);
    return {
      before,
      next: !refusal || harmless || isJudged ? next : withoutVerdict(form, before),
      tasks: ledger.tasks,
      hasWork: ledger.tasks.length > 0,
      books: [
        ...new Set(ledger.reads.flatMap(({ source }) => [source.path, ...(source.portcullis ? [source.portcullis.path] : [])])),
      ],
      name: introduced.length > 0 ? printValue(introduced[0], before.packageName, before.world) : undefined,
      form,
      readable: written.readable,
      harmless,
      encoding: options.encoding,
      ledger,
      refusal,
      milliseconds: Date.now() - started,
      placeOf: read.placeOf,
    };
  }

  /** Throws only `Interrupted`. */
  prove(admission: Admission, options: ProveOptions): FormResult {
    return new Verdict(admission, options, this.effort(options.seconds), this.consultant(admission)).reach();
  }

  /** Tests the conjecture of a proof that another prover failed at. Throws only `Interrupted`. */
  refute(admission: Admission, proof: ProofName): Counterexample | undefined {
    return this.consultant(admission).refute(admission.tasks, proof);
  }

  /** Searches for hints and lemmas that mend a proof, and reports them as they come. Throws only `Interrupted`. */
  advise(
    admission: Admission,
    proof: ProofName,
    seconds: number,
    report: (advice: Advice) => void = () => {},
  ): Advice | undefined {
    return this.consultant(admission).advise(admission.tasks, proof, seconds, report);
  }

  /** As in ACL2's loop, a form that failed adds nothing. One that was not judged leaves a mark, so that no false errors follow. */
  stateAfter({ before, next, form, harmless, hasWork, refusal }: Admission, status: EventStatus): State {
    if (status === 'ok' || !hasWork) return next;
    if (status === 'failed' || harmless) return before;
    return refusal && next !== before ? next : withoutVerdict(form, before);
  }

  /** The state after a form that the host gave up on. */
  skip(state: State, written: TopLevelForm): State {
    try {
      return withoutVerdict(formToValue(written.form, { ...state, encoding: 'utf8' }).value, state);
    } catch {
      return withoutVerdict(NIL, state);
    }
  }

  describe(state: State, symbol: SymbolForm): NameInfo | undefined {
    try {
      return describeName(formToValue(symbol, { ...state, encoding: 'utf8' }).value as Sym, state);
    } catch (error) {
      asFailure(error);
      return undefined;
    }
  }

  private consultant({ before, encoding }: Admission): Consultant {
    return new Consultant({
      packageName: before.packageName,
      encoding,
      effort: (seconds) => this.effort(seconds),
      admit: (event, world, seconds) => admitEvent(event, world, this.contextFor(before, { directory: '', encoding, seconds })),
    });
  }

  private effort(seconds: number | undefined): Effort {
    const { host } = this;
    return new Effort({
      seconds,
      isInterrupted: () => host.isInterrupted?.() ?? false,
      isOutOfMemory: () => host.isOutOfMemory?.() ?? false,
    });
  }

  private contextFor({ packageName, guardChecking }: State, { directory, path, seconds }: AdmitOptions): EventContext {
    return topLevelContext({
      effort: this.effort(seconds),
      host: this.host,
      directory,
      packageName,
      guardChecking,
      including: path ? [path] : [],
    });
  }
}
