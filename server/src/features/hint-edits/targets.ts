/** Which event a proof belongs to, and where in that event its hints go. */
import type { ProofPurpose, Span } from '../../../../shared/src/results';
import { describeForm, innerEvents } from '../../syntax/event-heads';
import { children, formsAtOffset, headName, isKeyword, keywordValue, withoutPackagePrefix } from '../../syntax/form-queries';
import type { Form, ListForm, ParsedText } from '../../syntax/forms';
import { columnOf, startsLine } from '../../syntax/scanner';
import {
  declarationsOf,
  eventShape,
  hintSites,
  ownArguments,
  returnSpecifiersOf,
  ruleClassesOf,
  xargsOf,
} from '../static-checks/hint-sites';
import { indentationOf, insertAfter, isEditable, type Marked, type MarkedEdit, surround } from './edits';

export interface ProofPlace {
  readonly eventSpan: Span;
  readonly eventName?: string;
  readonly purpose: ProofPurpose;
  /** Which of the rule classes that state a corollary is meant, from 0. Needed only when there are several. */
  readonly corollary?: number;
}

export interface Target {
  readonly event: ListForm;
  /** The lists of hints that the proof already has. */
  readonly lists: readonly Form[];
  /** Gives the event a list of hints. Absent where we do not know how. */
  readonly create?: (hints: Marked) => MarkedEdit;
}

const CLIQUES = new Set(['MUTUAL-RECURSION', 'DEFINES']);

export function findTarget(book: ParsedText, place: ProofPlace): Target | undefined {
  const around = formsAtOffset(book, place.eventSpan.start).filter((form) => form.end >= place.eventSpan.end);
  const holder = around.at(-1);
  const event = holder && chooseEvent(withoutPackagePrefix(holder), place);
  if (!event || !isEditable(book.text, event)) return undefined;
  const outer = formsAtOffset(book, event.start).at(-2);
  const inClique =
    outer?.kind === 'list' && CLIQUES.has(headName(outer) ?? '') && /^(defun|define)$/.test(eventShape(event) ?? '');
  const owner = ownerOf(event, place);
  if (!owner) return undefined;
  const members = inClique && owner === event ? [outer, ...innerEvents(ownArguments(outer))] : [event];
  const isOurs = (purpose: ProofPurpose): boolean => purpose === place.purpose || eventShape(event) === 'verify-guards';
  const lists = hintSites(inClique ? outer : event)
    .filter((site) => isOurs(site.purpose) && (owner === event ? members.includes(site.event) : site.owner === owner))
    .map((site) => site.value);
  return { event, lists, create: creator(book.text, event, owner, place.purpose) };
}

function chooseEvent(holder: Form, { eventName, purpose }: ProofPlace): ListForm | undefined {
  const named =
    eventName === undefined ? [] : eventsWithin(holder).filter((event) => proves(event, purpose) && isCalled(event, eventName));
  // A function that is verified later did not make that proof when it was defined.
  if (named.length > 1) return named.findLast((event) => eventShape(event)?.startsWith('verify'));
  if (named.length === 1) return named[0];
  if (holder.kind !== 'list') return undefined;
  const inner = innerEvents(holder);
  if (CLIQUES.has(headName(holder) ?? '')) return purpose === 'theorem' ? undefined : inner[0];
  if (eventShape(holder) || inner.length === 0) return holder;
  return inner.length === 1 ? chooseEvent(inner[0], { eventSpan: holder, purpose }) : undefined;
}

function eventsWithin(form: Form): ListForm[] {
  const inner = children(form).flatMap(eventsWithin);
  return form.kind === 'list' && eventShape(form) && eventShape(form) !== 'defines' ? [form, ...inner] : inner;
}

function proves(event: ListForm, purpose: ProofPurpose): boolean {
  const shape = eventShape(event);
  if (shape === 'verify-guards') return purpose === 'guards';
  return (shape === 'theorem' || shape === 'rule') === (purpose === 'theorem' || purpose === 'corollary');
}

/** `defret` puts the function's name for `<fn>`. */
function isCalled(event: ListForm, printed: string): boolean {
  const withoutPackage = (name: string): string => name.replace(/^[^|]*::/, '');
  const [before, after] = withoutPackage(describeForm(event).name ?? '').split('<FN>');
  const name = withoutPackage(printed);
  return after === undefined ? name === before : name.startsWith(before) && name.endsWith(after);
}

/** The list whose keywords govern the proof. */
function ownerOf(event: ListForm, { purpose, eventName = '', corollary }: ProofPlace): ListForm | undefined {
  const only = (lists: ListForm[]): ListForm | undefined => (lists.length === 1 ? lists[0] : undefined);
  const shape = eventShape(event);
  if (purpose === 'corollary') {
    const stated = ruleClassesOf(event).filter((ruleClass) => keywordValue(ruleClass, 'COROLLARY'));
    return corollary === undefined ? only(stated) : stated[corollary];
  }
  if (shape === 'define' && purpose === 'theorem') {
    const specifiers = returnSpecifiersOf(event);
    return only(specifiers) ?? only(specifiers.filter((specifier) => eventName.endsWith(`.${headName(specifier)}`)));
  }
  return shape === undefined || shape === 'verify-guards' || proves(event, purpose) ? event : undefined;
}

function creator(text: string, event: ListForm, owner: ListForm, purpose: ProofPurpose): Target['create'] {
  const shape = eventShape(event);
  const keyword = purpose === 'guards' && shape !== 'verify-guards' ? ':guard-hints ' : ':hints ';
  if (shape === undefined || keywordValue(owner, 'INSTRUCTIONS') || !isEditable(text, owner)) return undefined;
  if (owner !== event) return (hints) => appendOption(text, owner, surround(keyword, hints));
  switch (shape) {
    case 'define':
    case 'defun':
    case 'verify-termination':
      return functionCreator(text, event, keyword);
    default:
      return event.items.length < 2
        ? undefined
        : (hints) => addToBody(text, event, event.items.length - 1, surround(keyword, hints));
  }
}

function functionCreator(text: string, event: ListForm, keyword: string): Target['create'] {
  const shape = eventShape(event);
  const xargs = xargsOf(event).findLast((list) => isEditable(text, list));
  if (xargs) return (hints) => appendOption(text, xargs, surround(keyword, hints));
  const declaration = declarationsOf(event).findLast((list) => isEditable(text, list));
  if (declaration) return (hints) => appendOption(text, declaration, surround(`(xargs ${keyword}`, hints, ')'));
  const previous = shape === 'verify-termination' ? event.items.length - 1 : bodyIndex(event) - 1;
  if (previous < (shape === 'verify-termination' ? 1 : 2)) return undefined;
  const [before, after] = shape === 'define' ? [keyword, ''] : [`(declare (xargs ${keyword}`, '))'];
  return (hints) => addToBody(text, event, previous, surround(before, hints, after));
}

/** The last argument that is not an option. A `defun` has no options, so its body may be a keyword. */
function bodyIndex(event: ListForm): number {
  const { items } = ownArguments(event);
  let body = -1;
  for (let index = 3; index < items.length; index++) {
    if (isKeyword(items[index]) && index + 1 < items.length) index++;
    else body = index;
  }
  return body;
}

/** Adds a line to an event, in line with its other arguments. */
function addToBody(text: string, event: ListForm, previous: number, added: Marked): MarkedEdit {
  const column = indentationOf(text, event.items.slice(0, previous + 2)) ?? columnOf(text, event.start) + 2;
  const next = event.items[previous + 1];
  const inline = next !== undefined && !startsLine(text, next.start);
  return insertAfter(text, event.items[previous], added, inline ? undefined : column);
}

/** Adds to an `xargs`, a `declare` or a rule class, under its first option. */
function appendOption(text: string, list: ListForm, added: Marked): MarkedEdit {
  const options = list.items.filter((item, index) => index > 0 && (isKeyword(item) || headName(list) === 'DECLARE'));
  const column = options.length > 0 ? (indentationOf(text, options) ?? columnOf(text, options[0].start)) : undefined;
  return insertAfter(text, list.items[list.items.length - 1], added, column);
}
