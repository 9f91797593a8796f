/** Renames a formal, a bound variable, or a variable of a theorem, with the instances elsewhere that name it. */
import type { Span } from '../../../../shared/src/results';
import { textOf } from '../../syntax/form-queries';
import type { BookIndex, OpenText } from '../../workspace/index';
import { type Meaning, meaningOf, type View } from '../../workspace/index/view';
import type { Occurrence, Variable } from '../../workspace/index/walker';
import { type Cancellation, survey, usesOf } from './references';
import { type NewName, packagePrefix, refuse, type RenameEdit, shown } from './rename-edits';
import { editsOfLemma, editsWhereUsed } from './rename-instances';
import { holds, occurrencesOfForm, spanIn, type SymbolAt, usesOfVariable } from './symbol-at';

const isStobj = (view: View, symbol: Occurrence, name: string): boolean =>
  name === 'STATE' ||
  meaningOf(view, { ...symbol, name }, symbol.start).definitions.some(({ definition }) => definition.kind === 'stobj');

const inScope = ({ neighbours }: SymbolAt, { scope }: Variable): Occurrence[] =>
  neighbours.filter(({ start }) => holds(scope, start));

/** A macro that mentions a variable of its own accord ties that name to the place of the call. */
function refuseCapture(view: View, at: SymbolAt, variable: Variable, name: string): void {
  for (const call of inScope(at, variable).filter(({ role }) => role === 'call')) {
    if (meaningOf(view, call, call.start).definitions.some(({ definition }) => definition.captures?.includes(name)))
      refuse(`The macro ${shown(call.name)}, which is called here, expands to code that mentions ${shown(name)}.`);
  }
}

export function checkVariable(view: View, open: OpenText, at: SymbolAt, variable: Variable): void {
  const { name, kind } = variable;
  if (isStobj(view, at.symbol, name)) refuse(`${shown(name)} is a stobj, which must go by that name.`);
  if (kind === 'key') refuse(`${shown(name)} is a keyword parameter, which callers name as :${shown(name)}.`);
  if (kind === 'borrowed') refuse(`${shown(name)} belongs to a function that is defined elsewhere.`);
  refuseCapture(view, at, variable, name);
  const { text, forms } = open.book;
  const defines = /^\((\w+::)?define/i.test(text.slice(variable.scope.start, variable.scope.start + 40));
  const borrows = (form: Span, index: number): boolean =>
    /defret|more-returns/i.test(textOf(text, form)) &&
    occurrencesOfForm(open.book, index).some((use) => use.name === name && use.variable?.kind === 'borrowed');
  if (defines && forms.some((form, index) => form.end >= variable.scope.end && borrows(form, index)))
    refuse(`A defret outside this define mentions ${shown(name)}, and may mean this variable.`);
}

/** Where an unknown macro or a template may use the variable in a way that we cannot see. */
function doubtfulUses(view: View, at: SymbolAt, variable: Variable): Occurrence[] {
  const undefinedName = ({ builtIn, definitions }: Meaning): boolean => !builtIn && definitions.length === 0;
  return inScope(at, variable).filter(
    (use) =>
      use.name === variable.name &&
      !use.inTemplate &&
      (use.role === 'unclear' || (use.role === 'call' && undefinedName(meaningOf(view, use, use.start)))),
  );
}

export interface VariableRenaming {
  readonly index: BookIndex;
  readonly open: OpenText;
  readonly view: View;
  readonly at: SymbolAt;
  readonly to: NewName;
  readonly token?: Cancellation;
}

async function instanceEdits({ index, open, view, at, to, token }: VariableRenaming): Promise<RenameEdit[]> {
  const { name, variable } = at.symbol;
  if (variable?.kind !== 'formal' && variable?.kind !== 'free') return [];
  const ofLemmas = await Promise.all(inScope(at, variable).map((lemma) => editsOfLemma(index, view, lemma, name, to)));
  const owner = at.neighbours.find(({ start }) => start === variable.owner?.start);
  if (!owner) return ofLemmas.flat();
  const { uses } = await survey(index, open, view, { name: owner.name, compounds: false }, token);
  const ofOwner = usesOf(meaningOf(view, owner, owner.start), owner.name, uses);
  return [...ofLemmas.flat(), ...ofOwner.flatMap((use) => editsWhereUsed(index, use, at.symbol, to))];
}

export async function renameVariable(renaming: VariableRenaming): Promise<RenameEdit[]> {
  const { open, view, at, to } = renaming;
  const variable = at.symbol.variable!;
  const { text } = open.book;
  if (/^\*.+\*$/.test(to.name)) refuse(`${to.text} would be a constant, not a variable.`);
  if (isStobj(view, at.symbol, to.name)) refuse(`${to.text} is a stobj.`);
  if (inScope(at, variable).some(({ name, role }) => name === to.name && (role === 'variable' || role === 'unclear')))
    refuse(`${to.text} is already a variable here.`);
  refuseCapture(view, at, variable, to.name);
  const edit = (use: Occurrence, doubt?: string): RenameEdit => {
    const oldText = textOf(text, use);
    return { ...spanIn(view.file, use), oldText, newText: packagePrefix(oldText) + to.text, doubt };
  };
  return [
    ...usesOfVariable(at).map((use) => edit(use)),
    ...doubtfulUses(view, at, variable).map((use) => edit(use, 'a macro may or may not use it as this variable')),
    ...(await instanceEdits(renaming)),
  ];
}
