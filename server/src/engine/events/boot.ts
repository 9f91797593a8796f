/** The event that only the prelude may use. */
import { FUNCTION } from '../logic/facts';
import { counterpartRune, definitionRune } from '../logic/runes';
import { STATE } from '../logic/symbols';
import { TRUE } from '../logic/terms';
import { elements, keyword, list, NIL } from '../logic/values';
import { translateTerm } from '../translate/translate';
import { parseFormals } from '../translate/variables';
import { option, parseEvent, symbolAt } from './arguments';
import type { EventHandler } from './context';
import { introduce, withRunes } from './names';

/** `(defprimitive name formals :guard g :mode m :outputs o)`: a function that the evaluator knows. It may be repeated to add its guard. */
export const defprimitive: EventHandler = (event, world, context) => {
  const { cells, options } = parseEvent(event, 2, 'GUARD MODE OUTPUTS');
  const [name, formals] = [symbolAt(cells[0], 'The name of a function'), parseFormals(cells[1].car)];
  const mode = option(options, 'MODE') === keyword('PROGRAM') ? 'program' : 'logic';
  const outputs = elements(option(options, 'OUTPUTS', list(NIL))).map((output) => (output === STATE ? STATE : undefined));
  const facts = { formals, guard: TRUE, outputs, mode, guardsVerified: mode === 'logic' } as const;
  const declared = world.put(FUNCTION, name, facts);
  const guard = options.has('GUARD')
    ? translateTerm(option(options, 'GUARD'), declared, context.effort, { variables: formals })
    : TRUE;
  const guarded = declared.put(FUNCTION, name, { ...facts, guard });
  if (world.get(FUNCTION, name)) return guarded;
  const runes = [definitionRune(name), counterpartRune(name)].map((rune) => ({ rune }));
  return introduce(name, 'function', event, mode === 'logic' ? withRunes(name, runes, guarded) : guarded, context);
};
