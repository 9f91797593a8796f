/** What can be done with a subterm. The hints depend on the world, so they come from the server. */
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { FromView, HintChoice, Subterm } from '../../shared/src/proof-view';
import { listen, send } from './editor';

export interface Chosen {
  readonly term: Subterm;
  /** The function that it calls. */
  readonly name?: string;
  readonly goal?: string;
  readonly whole: string;
  readonly at: { readonly x: number; readonly y: number };
}

const MARGIN = 4;

export function TermMenu({ term, name, goal, whole, at, close }: Chosen & { close: (refocus: boolean) => void }): VNode {
  const [hints, setHints] = useState<readonly HintChoice[] | undefined>(goal === undefined ? [] : undefined);
  const element = useRef<HTMLDivElement>(null);
  const buttons = (): HTMLElement[] => [...element.current!.querySelectorAll('button')];
  useLayoutEffect(() => {
    if (goal !== undefined) send({ type: 'askTermHints', goal, term });
    return listen((message) => message.type === 'termHints' && message.term === term.text && setHints(message.hints));
  }, []);
  useLayoutEffect(() => {
    const menu = element.current!;
    // In the top layer, no row or scrolling pane can clip it.
    if (!menu.matches(':popover-open')) menu.showPopover();
    menu.style.left = `${Math.max(MARGIN, Math.min(at.x, innerWidth - menu.offsetWidth - MARGIN))}px`;
    menu.style.top = `${Math.max(MARGIN, Math.min(at.y, innerHeight - menu.offsetHeight - MARGIN))}px`;
    buttons()[0].focus();
  }, [hints]);

  const onKeyDown = (pressed: KeyboardEvent): void => {
    const all = buttons();
    const step = pressed.key === 'ArrowDown' ? 1 : pressed.key === 'ArrowUp' ? all.length - 1 : 0;
    if (step) all[(all.indexOf(pressed.target as HTMLElement) + step) % all.length].focus();
    else if (pressed.key === 'Escape' || pressed.key === 'Tab') close(true);
    else return;
    pressed.preventDefault();
  };
  const item = (label: string, message: FromView, title?: string): VNode => {
    const run = (): void => {
      close(true);
      send(message);
    };
    return (
      <button key={label} role="menuitem" title={title} onClick={run} onMouseEnter={({ currentTarget }) => currentTarget.focus()}>
        {label}
      </button>
    );
  };
  return (
    <div
      ref={element}
      role="menu"
      popover="manual"
      tabIndex={-1}
      onKeyDown={onKeyDown}
      onFocusOut={({ relatedTarget }) => element.current?.contains(relatedTarget as Node) || close(false)}
    >
      {!hints && <p class="quiet">Looking it up…</p>}
      {hints?.map((hint) =>
        item(hint.label, { type: 'addHint', goal: goal!, hint }, `("${hint.goal ?? goal}" ${hint.keyword} ${hint.value})`),
      )}
      {hints?.length !== 0 && <hr />}
      {name && item(`Go to ${name}`, { type: 'goToDefinition', name })}
      {item('Copy term', { type: 'copy', text: term.text })}
      {item('Copy formula', { type: 'copy', text: whole })}
    </div>
  );
}
