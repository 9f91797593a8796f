/** ACL2 8.5's hint keywords, written in lower case with their colon, the commonest first. */

export const HINT_KEYWORDS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ':use':
      'Adds lemmas, or instances of them, to the goal as hypotheses. ' +
      'Disable a lemma that is a rewrite rule, or it may rewrite its own instance away.',
    ':in-theory':
      'Chooses the rules that are enabled for this goal and those below it. ' +
      "`enable` and `disable` start from the book's current theory, not from an earlier hint's.",
    ':expand':
      'Opens the listed calls wherever they turn up, even if the function is disabled. `(:free (x) term)` lets `x` match anything.',
    ':induct':
      'Starts an induction at once, following the recursion of the given term. With `t`, the prover picks the scheme from the goal.',
    ':cases': 'Splits the goal: one subgoal assumes each term, and one more assumes that all are false.',
    ':do-not':
      'Turns off steps of the waterfall here and below: any of `preprocess`, `simplify`, `eliminate-destructors`, ' +
      '`fertilize`, `generalize` and `eliminate-irrelevance`, in a quoted list.',
    ':do-not-induct':
      'With `t`, the proof fails as soon as this goal or one below it would need induction. With `:otf`, the other goals are tried first.',
    ':by':
      'Proves the goal outright as a special case of one lemma instance. ' +
      'With `nil` or a new name the goal is skipped, and the event fails at the end.',
    ':hands-off':
      'Keeps the rewriter from applying any rule to calls of the listed functions. Their arguments are still rewritten.',
    ':restrict':
      'Lets a rewrite or definition rule fire only with the given bindings for its variables, as in `((rule ((x a))))`.',
    ':nonlinearp':
      'With `t`, the arithmetic procedure also multiplies inequalities together. This proves more about products, and is slower.',
    ':or':
      'Tries each of several lists of hint settings on its own copy of the goal, named D1, D2 and so on. One success is enough.',
    ':clause-processor': 'Hands the goal to a verified or trusted function, and goes on with the goals that it returns.',
    ':instructions': 'Runs proof-builder commands on the goal. What they leave unproved becomes its subgoals.',
    ':bdd': 'Decides the goal with binary decision diagrams. `:vars` lists the Boolean variables in the order to use.',
    ':backtrack':
      'Evaluates a term after each step of the waterfall. If it gives hint settings, the step is undone and tried again with them.',
    ':reorder': "Lists, by number, which of this goal's subgoals to attempt first.",
    ':backchain-limit-rw': 'Bounds how deeply the rewriter chains through rules to establish a hypothesis. `nil` means no bound.',
    ':case-split-limitations':
      'Two bounds on case splitting: the number of clauses above which they are no longer merged, ' +
      'and the number of cases at which rewriting stops early. `nil` means no bound.',
    ':rw-cache-state':
      "Controls the rewriter's memory of failed attempts to apply a rule: `:atom`, `t`, `:disabled`, or `nil` for none.",
    ':no-op': 'Does nothing, whatever its value. Since only one hint applies to a goal, it shields the goal from later hints.',
    ':no-thanks': 'Leaves out the note that a hint was used on this goal.',
    ':error': 'Stops with the given message. It is meant for computed and custom hints that find something wrong.',
    ':computed-hint-replacement':
      'First in the result of a computed hint, says what takes its place for later goals: itself for `t`, or a list of hints.',
  }),
);

/** The names that `:do-not` accepts. */
export const WATERFALL_PROCESSES: readonly string[] = [
  'preprocess',
  'simplify',
  'eliminate-destructors',
  'fertilize',
  'generalize',
  'eliminate-irrelevance',
];

/** Each of these decides by itself what becomes of the goal. */
const EXCLUSIVE = new Set([':use', ':cases', ':by', ':bdd', ':clause-processor', ':instructions', ':or', ':induct']);

/** Whether ACL2 refuses two different keywords in one hint. */
export function conflicts(a: string, b: string): boolean {
  const are = (first: string, second: string): boolean => (a === first && b === second) || (a === second && b === first);
  if (a === b || are(':use', ':cases')) return false;
  return (EXCLUSIVE.has(a) && EXCLUSIVE.has(b)) || are(':reorder', ':or') || are(':reorder', ':induct');
}
