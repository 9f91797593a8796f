/** Renames a function, theorem or other logical name across the project, with the names that macros make from it. */
import type { BookIndex, OpenText } from '../../workspace/index';
import type { Definition } from '../../workspace/index/definitions';
import { isInside, MOST_PROJECT_FILES } from '../../workspace/index/project-files';
import { type Meaning, meaningOf, type View } from '../../workspace/index/view';
import type { Occurrence } from '../../workspace/index/walker';
import { type Cancellation, isDefinition, placeKey, type Survey, survey, type Use, usesOf } from './references';
import { bookName, type NewName, packagePrefix, refuse, refuseSystemBook, type RenameEdit, shown } from './rename-edits';
import { spanIn } from './symbol-at';

/** Events that make no names beyond those that the index knows. */
const PLAIN_DEFINER = /^(local-)?def(thmd?|ruled?l?|axiom|const|macro|abbrev|theory|label)$/;

export function checkName(index: BookIndex, name: string, { builtIn, definitions }: Meaning): void {
  if (builtIn) refuse(`${shown(name)} is built into ACL2.`);
  if (definitions.length === 0) refuse(`No definition of ${shown(name)} was found in this book or in those that it includes.`);
  for (const { file, definition } of definitions) {
    refuseSystemBook(index, file, `${shown(name)} is defined`);
    const { folders } = index.project;
    if (!index.buffer(file) && !folders.some((folder) => isInside(file, folder)))
      refuse(`${shown(name)} is defined in ${bookName(file)}, outside the workspace, where its other uses cannot be found.`);
    if (definition.pieces) refuse(`${definition.definer} makes up the name ${shown(name)}. Rename what it is made from.`);
    if (definition.kind === 'stobj')
      refuse(`${shown(name)} is a stobj, whose name is also that of variables; it cannot be renamed.`);
  }
}

function refuseClash({ view, mention }: Use, name: string): void {
  const { builtIn, definitions } = meaningOf(view, { ...mention, name }, mention.start);
  if (builtIn) refuse(`${shown(name)} is taken: it is built into ACL2.`);
  const taken = definitions.find(({ definition }) => definition.kind !== 'topic');
  if (taken) refuse(`${shown(name)} is taken: it is defined in ${bookName(taken.file)}.`);
}

/** A book that sees the old name would see the new one too, whether or not it mentions the old. */
function refuseClashElsewhere(uses: readonly Use[], meaning: Meaning, old: string, name: string): void {
  const keys = new Set(meaning.definitions.map(placeKey));
  for (const use of uses.filter(isDefinition)) {
    const seen = meaningOf(use.view, { ...use.mention, name: old }, use.mention.start).definitions;
    const covered = meaning.definitions.some(({ file, definition }) => file === use.view.file && !definition.scope);
    if (covered || seen.some((place) => keys.has(placeKey(place)))) refuseClash(use, name);
  }
}

function doubtAbout({ mention, meaning }: Use): string | undefined {
  if (!meaning.certain) return 'the imports of its package are unknown';
  if (mention.role === 'data') return 'it is quoted, and may be mere data';
  const constant = meaning.definitions[0].definition.kind === 'constant';
  return mention.role === 'unclear' && !constant ? 'a macro may or may not use it as this name' : undefined;
}

/** An unprefixed name that a package imports needs a prefix once it is renamed, unless the import is renamed too. */
function editOf(use: Use, to: NewName, importers: ReadonlySet<string | undefined>): RenameEdit {
  const { view, mention, meaning } = use;
  const { packages } = view.library;
  const [{ definition }] = meaning.definitions;
  const home = packages.home(definition) ?? definition.packageName;
  const reaches =
    importers.has(mention.packageName) || packages.same({ ...mention, name: to.name }, { name: to.name, packageName: home });
  const prefix = reaches ? packagePrefix(mention.text) : `${shown(home)}::`;
  return { ...spanIn(view.file, mention), oldText: mention.text, newText: prefix + to.text, doubt: doubtAbout(use) };
}

function madeName({ pieces }: Definition, old: string, to: NewName): NewName | undefined {
  if (!pieces?.includes(old)) return undefined;
  const joined = (part: string, other: (piece: string) => string): string =>
    pieces.map((piece) => (piece === old ? part : other(piece))).join('');
  return { name: joined(to.name, (piece) => piece), text: joined(to.text, shown) };
}

/** The uses of names that are made from the old one, each with what it becomes. */
function compounds(all: readonly Use[], own: readonly Use[], old: string, to: NewName): [Use, NewName][] {
  const keys = new Set(own.flatMap(({ meaning }) => meaning.definitions.map(placeKey)));
  const plain = own.every(({ meaning }) => meaning.definitions.every(({ definition }) => PLAIN_DEFINER.test(definition.definer)));
  return all.flatMap((use): [Use, NewName][] => {
    const { view, mention, meaning } = use;
    if (mention.name === old || meaning.builtIn) return [];
    const base = meaningOf(view, { ...(meaning.definitions[0]?.definition ?? mention), name: old }, mention.start);
    if (!base.definitions.some((place) => keys.has(placeKey(place)))) return [];
    const made = meaning.definitions.map(({ definition }) => madeName(definition, old, to)).find(Boolean);
    if (meaning.definitions.length === 0 && !plain && !mention.inTemplate && /^(call|lemma|rune)$/.test(mention.role))
      refuse(
        `${bookName(view.file)} uses ${shown(mention.name)}, which a macro may make from ${shown(old)}; its definition was not found.`,
      );
    return made ? [[use, made]] : [];
  });
}

function refuseUnread({ unread, complete }: Survey, meaning: Meaning, symbol: Occurrence): void {
  if (!complete) refuse(`Not every book could be searched: the limit is ${MOST_PROJECT_FILES} files.`);
  const keys = new Set(meaning.definitions.map(placeKey));
  for (const { view, offset } of unread) {
    if (meaningOf(view, symbol, offset).definitions.some((place) => keys.has(placeKey(place))))
      refuse(
        `${bookName(view.file)} mentions ${shown(symbol.name)} in a form that has a syntax error, that nests too deeply, or that #+ or #- leaves out.`,
      );
  }
}

/** A portcullis names what it imports before any book has defined it. */
function importsOf(all: readonly Use[], meaning: Meaning, { library }: View): Use[] {
  const imported = all.filter((use) => use.mention.role === 'import' && use.meaning.definitions.length === 0);
  return imported.flatMap((use) =>
    library.packages.same(use.mention, meaning.definitions[0].definition) ? [{ ...use, meaning }] : [],
  );
}

export async function renameName(
  index: BookIndex,
  open: OpenText,
  view: View,
  symbol: Occurrence,
  to: NewName,
  token?: Cancellation,
): Promise<RenameEdit[]> {
  const old = symbol.name;
  const meaning = meaningOf(view, symbol, symbol.start);
  const starred = /^\*.+\*$/;
  if (starred.test(old) !== starred.test(to.name)) refuse('The name of a constant, and no other, starts and ends with *.');
  const found = await survey(index, open, view, { name: old, compounds: true }, token);
  refuseUnread(found, meaning, symbol);
  refuseClashElsewhere((await survey(index, open, view, { name: to.name, compounds: false }, token)).uses, meaning, old, to.name);
  const own = usesOf(meaning, old, found.uses);
  const imports = importsOf(found.uses, meaning, view);
  const renamed = [...[...own, ...imports].map((use): [Use, NewName] => [use, to]), ...compounds(found.uses, own, old, to)];
  for (const [use, name] of renamed) {
    refuseSystemBook(index, use.view.file, `${shown(use.mention.name)} is ${isDefinition(use) ? 'also defined' : 'used'}`);
    refuseClash(use, name.name);
  }
  const importers = new Set([...own, ...imports].map(({ mention }) => mention.importer));
  return renamed.map(([use, name]) => editOf(use, name, name === to ? importers : new Set()));
}
