/** The macros that are written in TypeScript: the prelude needs them to boot, and every book uses them. */
import { acl2, type Sym } from '../../logic/values';
import { CASE_MATCH_MACROS } from './case-match';
import { CONTROL_MACROS } from './control';
import type { CoreMacro } from './core-macro';
import { DATA_MACROS } from './data';
import { EFFECT_MACROS } from './effects';
import { EQUALITY_VARIANT_MACROS } from './equality-variants';

export const CORE_MACROS: ReadonlyMap<Sym, CoreMacro> = new Map(
  [CONTROL_MACROS, CASE_MATCH_MACROS, DATA_MACROS, EFFECT_MACROS, EQUALITY_VARIANT_MACROS]
    .flatMap((macros) => Object.entries(macros))
    .map(([name, definition]) => [acl2(name), definition]),
);
