/** What a prover knows about a name, for people to read. */
import type { NameInfo } from '../../../shared/src/results';
import { codeBlock, inlineCode } from './plain-text';

type FunctionInfo = Extract<NameInfo, { kind: 'function' }>;

const LONGEST_INLINE_TERM = 60;
const LONGEST_VALUE = 2000;

const ability = (enabled: boolean | undefined): string =>
  enabled === undefined ? 'none' : enabled ? '**enabled**' : '**disabled**';

function functionMarkdown(info: FunctionInfo): string[] {
  const { name, formals, guard, mode, guardsVerified } = info;
  const short = guard.length <= LONGEST_INLINE_TERM && !guard.includes('\n');
  const facts = [
    `- Guards: ${guardsVerified ? '**verified**' : '**not verified**'}`,
    `- Definition: ${ability(info.definitionEnabled)}`,
    `- Executable counterpart: ${ability(info.executableCounterpartEnabled)}`,
  ];
  return [
    codeBlock(`(${[name, ...formals].join(' ')})`),
    ...(mode === 'program' ? ['A function in `:program` mode.'] : []),
    ...(short ? [[`- Guard: ${inlineCode(guard)}`, ...facts].join('\n')] : ['Guard:', codeBlock(guard), facts.join('\n')]),
  ];
}

function paragraphs(info: NameInfo): string[] {
  switch (info.kind) {
    case 'function':
      return functionMarkdown(info);
    case 'macro':
      return [
        codeBlock(`(defmacro ${info.name} ${info.lambdaList})`),
        ...(info.aliasOf ? ['Stands for:', ...paragraphs(info.aliasOf)] : []),
      ];
    case 'theorem': {
      const rules = info.runes.map(({ rune, enabled }) => `- ${inlineCode(rune)}: ${ability(enabled)}`);
      return [`Theorem ${inlineCode(info.name)}`, codeBlock(info.formula), rules.join('\n') || 'It makes no rule.'];
    }
    case 'constant': {
      const value = info.value.length > LONGEST_VALUE ? `${info.value.slice(0, LONGEST_VALUE)} ...` : info.value;
      return [`Constant ${inlineCode(info.name)}`, codeBlock(value)];
    }
  }
}

export const nameMarkdown = (info: NameInfo): string => paragraphs(info).join('\n\n');
