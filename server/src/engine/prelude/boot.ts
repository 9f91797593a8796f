/** Admits the prelude's files to an empty world. */
import { readText } from '../../syntax/reader';
import { admitEvent, bootContext } from '../events';
import { Effort } from '../logic/effort';
import { Refusal, Unsupported } from '../logic/errors';
import { car, cdr, Cons, elements, Sym, type Value } from '../logic/values';
import { World } from '../logic/world';
import { formToValue } from '../translate/read';
import { DIRECTIVES } from './directives';
import { PRELUDE_FILES } from './files';
import './natives';

export { encodeWorld } from './snapshot/encode';

/** No book can read a symbol of this package, so the prelude's own helpers take no name from users. */
export const PRIVATE_PACKAGE = 'ACL2-PRELUDE';

export interface Boot {
  readonly world: World;
  /** One line for each form that was refused. */
  readonly problems: readonly string[];
}

/** Names such as `%helper` and `*%table*` are private. */
function withPrivateNames(value: Value): Value {
  if (value instanceof Cons) return new Cons(withPrivateNames(value.car), withPrivateNames(value.cdr));
  return value instanceof Sym && /^\*?%./.test(value.name) ? Sym.of(PRIVATE_PACKAGE, value.name) : value;
}

/** Anything but a verdict is a fault of the engine, whose place matters. */
function describe(error: unknown): string {
  if (error instanceof Refusal || error instanceof Unsupported) return error.message;
  return String(error instanceof Error ? error.stack : error);
}

/** `textOf` gives the text of one of `PRELUDE_FILES`. */
export function boot(textOf: (file: string) => string, context = bootContext({})): Boot {
  const problems: string[] = [];
  let world = World.EMPTY;
  for (const file of PRELUDE_FILES) {
    const text = textOf(file);
    const report = (offset: number, message: string): number =>
      problems.push(`${file}:${text.slice(0, offset).split('\n').length}: ${message}`);
    const parsed = readText(text);
    for (const { span, message } of parsed.problems) report(span.start, message);
    for (const { form, start } of parsed.forms) {
      try {
        const event = withPrivateNames(formToValue(form, { packageName: 'ACL2', encoding: 'latin1', world }).value);
        const directive = DIRECTIVES.get(car(event));
        world = directive ? directive(elements(cdr(event)), world, new Effort()) : admitEvent(event, world, context);
      } catch (error) {
        report(start, describe(error));
      }
    }
  }
  return { world, problems };
}
