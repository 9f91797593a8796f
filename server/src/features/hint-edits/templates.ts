import type { Span } from '../../../../shared/src/results';

export interface HintTemplate {
  /** For a menu, such as `:in-theory (enable ...)`. */
  readonly label: string;
  readonly keyword: string;
  readonly value: string;
  /** What to select in `value`, so that typing fills it in. */
  readonly placeholder: Span;
}

/** `marked` has brackets round its placeholder. */
function template(label: string, marked: string): HintTemplate {
  const placeholder = { start: marked.indexOf('['), end: marked.indexOf(']') - 1 };
  return { label, keyword: label.split(' ')[0], value: marked.replace(/[[\]]/g, ''), placeholder };
}

/** All but the `:instance`, which needs the name of a lemma, are legal as they stand. */
export const HINT_TEMPLATES: readonly HintTemplate[] = [
  template(':use', '([])'),
  template(':use (:instance ...)', '((:instance [lemma]))'),
  template(':in-theory (enable ...)', '(enable [])'),
  template(':in-theory (disable ...)', '(disable [])'),
  template(':expand', '([])'),
  template(':induct', '[t]'),
  template(':cases', '([t])'),
  template(':do-not', "'([generalize])"),
  template(':do-not-induct', '[t]'),
  template(':by', '[nil]'),
];
