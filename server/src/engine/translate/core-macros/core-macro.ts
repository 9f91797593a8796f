import type { Cons, Value } from '../../logic/values';
import type { WorldReader } from '../../logic/world';

export interface CoreMacro {
  /** A lambda list of plain names, between single spaces. */
  readonly parameters: string;
  /** An optional or keyword argument that was left out is `undefined`. */
  readonly expand: (args: Value[], call: Cons, world: WorldReader) => Value;
}

export type CoreMacros = Readonly<Record<string, CoreMacro>>;

export const macro = (parameters: string, expand: CoreMacro['expand']): CoreMacro => ({ parameters, expand });
