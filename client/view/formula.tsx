/** A formula as the prover printed it, in which each subterm can be chosen by pointer or by the arrow keys. */
import type { ComponentChildren, VNode } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { changedTerms, everyTerm, type PrintedTerm, readTerms, tokensOf } from '../../shared/src/printed-terms';
import type { Goal, Span } from '../../shared/src/results';
import { send } from './editor';
import { type Chosen, TermMenu } from './term-menu';

interface FormulaProps {
  readonly text: string;
  /** Where hints about it go. Without it, its terms offer none. */
  readonly goal?: string;
  /** The goal that it came from. */
  readonly before?: Goal;
}

/** A longer formula is plain text. */
const LONGEST_ANALYSED = 100_000;
const CONNECTIVES = /^(IMPLIES|AND|OR|NOT|IF|IFF|COND|CASE|LET\*?|MV-LET)$/;

function pieces(
  text: string,
  within: Span,
  terms: readonly PrintedTerm[],
  draw: (term: PrintedTerm) => VNode,
): ComponentChildren[] {
  const gapBefore = (index: number): string =>
    text.slice(terms[index - 1]?.end ?? within.start, terms[index]?.start ?? within.end);
  return [...terms.flatMap((term, index) => [gapBefore(index), draw(term)]), gapBefore(terms.length)];
}

function drawTerms(
  text: string,
  terms: readonly PrintedTerm[],
  changed: ReadonlySet<number>,
  marked?: PrintedTerm,
): ComponentChildren[] {
  const draw = (term: PrintedTerm): VNode => {
    const { start, end, head, parts } = term;
    const name = head && text.slice(head.start, head.end);
    const isConstant = !head && /^(["'#:]|-?[\d/]+$|(T|NIL)$)/.test(text.slice(start, end));
    const classes = ['term', isConstant && 'constant', changed.has(start) && 'changed', term === marked && 'marked'];
    return (
      <span class={classes.filter(Boolean).join(' ')} data-start={start}>
        {head && text.slice(start, head.start)}
        {name && <span class={CONNECTIVES.test(name) ? 'connective' : 'function'}>{name}</span>}
        {pieces(text, { start: head?.end ?? start, end }, parts, draw)}
      </span>
    );
  };
  return pieces(text, { start: 0, end: text.length }, terms, draw);
}

/** Right and left go through the terms as they are written; up goes out to the enclosing one, and down past this one. */
function neighbour(all: readonly PrintedTerm[], from: PrintedTerm | undefined, key: string): PrintedTerm | undefined {
  if (!from) return all[0];
  if (key === 'ArrowUp') return all.find(({ parts }) => parts.includes(from));
  if (key === 'ArrowDown') return all.find(({ start }) => start >= from.end);
  return all[all.indexOf(from) + (key === 'ArrowLeft' ? -1 : 1)];
}

export function Formula({ text, goal, before }: FormulaProps): VNode {
  const terms = useMemo(() => (text.length > LONGEST_ANALYSED ? [] : readTerms(text)), [text]);
  const all = useMemo(() => everyTerm(terms), [terms]);
  const old = before?.formula;
  const changed = useMemo(
    () => new Set(old && old.length + text.length < LONGEST_ANALYSED ? changedTerms(old, text).map(({ start }) => start) : []),
    [old, text],
  );
  const [cursor, setCursor] = useState<PrintedTerm>();
  const [menu, setMenu] = useState<Chosen & { source: PrintedTerm }>();
  const element = useRef<HTMLPreElement>(null);
  const marked = cursor && all.includes(cursor) ? cursor : undefined;
  const drawn = useMemo(() => drawTerms(text, terms, changed, marked), [terms, changed, marked]);

  const choose = (source: PrintedTerm, jump: boolean, at?: { x: number; y: number }): void => {
    const written = text.slice(source.start, source.end);
    const head = source.head && text.slice(source.head.start, source.head.end);
    const name = head?.startsWith(':') ? undefined : head;
    if (jump) return name ? send({ type: 'goToDefinition', name }) : undefined;
    const [box] = element.current!.querySelector(`[data-start="${source.start}"]`)!.getClientRects();
    const bound = [...new Set(tokensOf(written).filter((token) => source.scope.includes(token)))];
    setCursor(source);
    setMenu({ source, term: { text: written, bound }, name, goal, whole: text, at: at ?? { x: box.left, y: box.bottom } });
  };
  const onClick = ({ target, ctrlKey, metaKey, clientX, clientY }: MouseEvent): void => {
    const start = (target as HTMLElement).closest<HTMLElement>('.term')?.dataset.start;
    const term = all.find((candidate) => String(candidate.start) === start);
    // The end of a drag is no click: the reader is selecting text.
    if (term && getSelection()?.isCollapsed !== false) choose(term, ctrlKey || metaKey, { x: clientX, y: clientY + 12 });
  };
  const onKeyDown = (pressed: KeyboardEvent): void => {
    const [term, { key }] = [marked ?? all[0], pressed];
    if (key.startsWith('Arrow') && !pressed.shiftKey) setCursor(neighbour(all, marked, key) ?? marked);
    else if (term && (key === 'Enter' || key === 'F12')) choose(term, key === 'F12');
    else return;
    pressed.preventDefault();
  };
  const close = (refocus: boolean): void => {
    setMenu(undefined);
    if (refocus) element.current?.focus({ preventScroll: true });
  };
  return (
    <div class="formula">
      <pre ref={element} tabIndex={0} onClick={onClick} onKeyDown={onKeyDown}>
        {drawn}
      </pre>
      {changed.size > 0 && (
        <p class="quiet legend">
          <span class="changed">new</span> since {before?.name}
        </p>
      )}
      {menu && menu.source === marked && <TermMenu key={menu.source} {...menu} close={close} />}
    </div>
  );
}
