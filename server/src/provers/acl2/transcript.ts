/** Turns what ACL2 printed for one form into a report that does not depend on the form's place or layout. */
import type { Proof, ProofPurpose } from '../../../../shared/src/results';
import { fromBytes } from '../../syntax/encoding';
import type { Encoding } from '../../syntax/forms';
import type { IncludedBook } from '../prover';
import { GoalTree, splitGoal } from './goal-tree';
import { BoundedText, type OutputListener } from './records';

/** List indexes from the form as Lisp read it, where `'x` is `(quote x)`. */
export type LispPath = readonly number[];

/** The innermost event of the text that was running, and what ACL2 calls the event, which a macro may have made. */
export interface EventPlace {
  readonly path: LispPath;
  readonly head: string;
  readonly name: string;
}

export interface ProofReport extends Omit<Proof, 'span' | 'eventName'> {
  readonly place: EventPlace;
}

export interface ErrorReport {
  readonly place: EventPlace;
  readonly message: string;
  /** The subforms and the symbols that the message names. */
  readonly subforms: readonly LispPath[];
  readonly symbols: readonly string[];
}

export interface Observations {
  readonly proofs: readonly ProofReport[];
  /** If the form failed: the proof that made it fail, and the error that did or that ended this proof. */
  readonly failedProof?: ProofReport;
  readonly error?: ErrorReport;
  /** The rules that were applying each other when the error came, if they were being followed. */
  readonly loop?: readonly string[];
  readonly output: string;
  readonly value?: string;
  readonly included: readonly IncludedBook[];
  readonly facts: ReadonlySet<Fact>;
}

/** `macros`: it expanded a macro that is not ACL2's own. `proving`, `failing`: some proof, shown or not, ran, or failed. */
export type Fact = 'irreversible' | 'macros' | 'including' | 'proving' | 'failing';

interface OpenProof {
  readonly place: EventPlace;
  readonly purpose: ProofPurpose;
  readonly silent: boolean;
  readonly tree: GoalTree;
  /** ACL2 prints a measure or guard conjecture before the proof, and more readably than the goal it then proves. */
  readonly conjecture?: string;
  /** Known once it is proved. */
  runes?: readonly string[];
  unfinished?: readonly string[];
  error?: ErrorReport;
}

type Failure = { readonly proof: OpenProof } | { readonly error: ErrorReport; readonly shown: boolean };

const HALF_OF_OUTPUT = 1_000_000;
const HALF_OF_QUOTATION = 2_000_000;
const CONJECTURE = /\nGoal\n([^]*)\.\s*$/;
const SCHEME = /we'll\s+use\s+is\s*\n([^]*?)\.\n(?=\S|\n|$)/;

const pathIn = (field: string): LispPath => field.match(/\d+/g)?.map(Number) ?? [];

export class Transcript implements OutputListener {
  private readonly output = new BoundedText(HALF_OF_OUTPUT);
  private readonly proofs: OpenProof[] = [];
  private readonly running: OpenProof[] = [];
  private readonly failures: Failure[] = [];
  private readonly included: IncludedBook[] = [];
  private readonly facts = new Set<Fact>();
  private quotation: BoundedText | undefined;
  private value: string | undefined;
  private loop: readonly string[] | undefined;

  constructor(private readonly encoding: Encoding) {}

  text(text: string): void {
    this.output.append(text);
    this.quotation?.append(text);
  }

  record(kind: string, raw: readonly string[]): void {
    const fields = raw.map((field) => fromBytes(field, this.encoding).trim());
    const [first = '', second = ''] = fields;
    if (kind === 'quote') this.quotation = new BoundedText(HALF_OF_QUOTATION);
    else if (kind === 'value') this.value = this.endQuotation().trim();
    else if (kind === 'included') this.included.push({ path: fromBytes(raw[0] ?? '', 'utf8'), certified: second !== '' });
    else if (kind === 'irreversible' || kind === 'macros' || kind === 'including') this.facts.add(kind);
    else if (kind === 'recovered') this.failures.splice(Number(first));
    else if (kind === 'loop') this.loop ??= fields;
    else if (kind === 'error') this.addError(fields);
    else if (kind === 'proof') this.openProof(fields);
    else if (this.running.length > 0) this.recordInProof(this.running[this.running.length - 1], kind, fields);
  }

  /** The proofs so far, of a form that is still running. */
  proofsSoFar(): ProofReport[] {
    return this.proofs.filter(({ silent }) => !silent).map((proof) => reportOf(proof, 'timeout', false));
  }

  finish(status: 'ok' | 'failed' | 'timeout'): Observations {
    const failure = status === 'ok' ? undefined : this.mainFailure(status);
    const culprit = failure && 'proof' in failure ? failure.proof : undefined;
    if (status === 'timeout' && culprit?.unfinished) {
      culprit.tree.add(culprit.unfinished[0]);
      culprit.tree.setFormula(culprit.unfinished[1]);
    }
    // A proof that a macro hides is of interest only when it is why the form failed.
    const shown = this.proofs.filter((proof) => !proof.silent || proof === culprit);
    const proofs = shown.map((proof) =>
      reportOf(proof, proof === culprit && status === 'timeout' ? status : 'failed', proof === culprit),
    );
    return {
      proofs: proofs.filter(({ goals }, index) => goals.length > 0 || shown[index] === culprit),
      failedProof: culprit && proofs[shown.indexOf(culprit)],
      error: failure && ('proof' in failure ? failure.proof.error : failure.error),
      output: fromBytes(this.output.toString(), this.encoding),
      value: this.value,
      loop: this.loop,
      included: this.included,
      facts: this.facts,
    };
  }

  /** The first failure that nothing recovered from is the cause; those after it are enclosing events giving up. */
  private mainFailure(status: 'failed' | 'timeout'): Failure | undefined {
    const last = this.running.at(-1) ?? this.proofs.at(-1);
    if (status === 'timeout') return last && !last.runes ? { proof: last } : undefined;
    const outside = this.failures.filter(
      (failure) => 'proof' in failure || !this.proofs.some(({ error }) => error === failure.error),
    );
    return outside.find((failure) => 'proof' in failure || failure.shown) ?? outside[0];
  }

  private endQuotation(): string {
    const text = this.quotation?.toString() ?? '';
    this.quotation = undefined;
    return fromBytes(text, this.encoding);
  }

  private addError([path = '', shown, message = '', head = '', name = '', ...subjects]: readonly string[]): void {
    const symbols = subjects.filter((subject) => subject.startsWith('=')).map((subject) => subject.slice(1));
    const subforms = subjects.filter((subject) => subject.startsWith('(')).map(pathIn);
    const error = { place: { path: pathIn(path), head, name }, message, subforms, symbols };
    this.failures.push({ error, shown: Boolean(shown) });
    const proof = this.running.at(-1);
    if (proof) proof.error ??= error;
  }

  private openProof([path = '', purpose, silent, head = '', name = '']: readonly string[]): void {
    const place = { path: pathIn(path), head, name };
    const conjecture = CONJECTURE.exec(this.endQuotation())?.[1];
    const proof = { place, purpose: purpose as ProofPurpose, silent: Boolean(silent), tree: new GoalTree(), conjecture };
    this.proofs.push(proof);
    this.running.push(proof);
    this.facts.add('proving');
  }

  private recordInProof(proof: OpenProof, kind: string, fields: readonly string[]): void {
    const { tree } = proof;
    const [name = '', a = '', b = '', c = '', d = '', e = ''] = fields;
    if (kind === 'goal') tree.add(name);
    else if (kind === 'formula') tree.setFormula((name === 'Goal' && proof.conjecture) || a, name);
    else if (kind === 'shown') tree.setFormula(splitGoal(this.endQuotation().trim()).formula.replace(/\.$/, ''));
    else if (kind === 'hint')
      tree.addHint(
        name,
        fields.slice(1).map((keyword) => `:${keyword.toLowerCase()}`),
      );
    else if (kind === 'step')
      tree.addStep(name, { process: a, signal: b, subgoals: Number(c), obstacle: d, poolName: e, runes: fields.slice(6) });
    else if (kind === 'induction')
      tree.addInduction(name, a === 'LOSE' ? undefined : Number(b), SCHEME.exec(this.endQuotation())?.[1]);
    else if (kind === 'expanded') tree.setExpanded(name, fields.slice(1).map(Boolean));
    else if (kind === 'forced') tree.addOrigin(name, { goal: a, rune: b, target: c });
    else if (kind === 'unfinished') proof.unfinished = [name, a];
    else if (kind === 'checkpoints') tree.setCheckpoints(name);
    else if (kind === 'proved' || kind === 'failed') this.closeProof(proof, kind === 'proved' ? fields : undefined);
  }

  private closeProof(proof: OpenProof, runes: readonly string[] | undefined): void {
    this.running.pop();
    proof.runes = runes;
    if (runes && proof.silent) this.proofs.splice(this.proofs.lastIndexOf(proof), 1);
    if (runes) return;
    this.failures.push({ proof });
    this.facts.add('failing');
  }
}

function reportOf({ place, purpose, tree, runes }: OpenProof, otherwise: Proof['status'], isCulprit: boolean): ProofReport {
  const goals = tree.goals(runes !== undefined);
  return {
    place,
    purpose,
    status: runes ? 'proved' : otherwise,
    goals,
    checkpoints: isCulprit ? tree.checkpoints : [],
    runes: [...new Set(runes ?? goals.flatMap((goal) => goal.runes))].sort(),
  };
}
