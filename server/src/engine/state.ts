/** Where ACL2's loop stands between two forms, and what one form does to it. */
import type { FormPath } from '../syntax/form-queries';
import type { Encoding } from '../syntax/forms';
import type { GuardChecking } from './eval';
import type { Ledger, Task } from './events/context';
import type { Culprit } from './logic/errors';
import type { Sym, Value } from './logic/values';
import type { World } from './logic/world';

/** A form that changed the world. */
export interface Command {
  readonly form: Value;
  readonly names: readonly Sym[];
  readonly worldBefore: World;
  readonly previous: Command | undefined;
}

/** Immutable: to undo is to keep a reference. */
export interface State {
  readonly world: World;
  readonly packageName: string;
  readonly guardChecking: GuardChecking;
  /** `eviscerate-hide-terms`: goals are printed without what is under `hide`. */
  readonly elidesHidden?: boolean;
  readonly lastCommand: Command | undefined;
}

/** A form that has been admitted, and not yet proved. */
export interface Admission {
  readonly before: State;
  /** The state if all its tasks succeed. */
  readonly next: State;
  /** Its proofs and evaluations, in order. They come before `refusal`: ACL2 stops at the first thing that fails. */
  readonly tasks: readonly Task[];
  readonly hasWork: boolean;
  /** The paths of the files that it read. */
  readonly books: readonly string[];
  /** The name that it gives, if any, as ACL2 prints it. */
  readonly name: string | undefined;
  /** `NIL` if it could not be read. */
  readonly form: Value;
  readonly readable: boolean;
  /** True for a form that could not have changed the world, whatever becomes of it. */
  readonly harmless: boolean;
  readonly encoding: Encoding;
  readonly ledger: Ledger;
  readonly refusal: Error | undefined;
  readonly milliseconds: number;
  placeOf(culprit: Culprit): FormPath | undefined;
}
