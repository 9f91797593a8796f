import type { EventResult, Goal } from '../../../../shared/src/results';

/**
 * Remembers what is found in results. A result keeps its identity only while the text up to its end does, but its goals stay
 * the same object for as long as its proof stands. So an edit above a result in which nothing was found costs no new search.
 */
export function rememberedFindings<Finding>(): (result: EventResult, find: (result: EventResult) => Finding[]) => Finding[] {
  const found = new WeakMap<EventResult, Finding[]>();
  const barren = new WeakSet<readonly Goal[]>();
  return (result, find) => {
    const goals = result.proofs[0]?.goals;
    if (!goals || barren.has(goals)) return [];
    const findings = found.get(result) ?? find(result);
    if (findings.length > 0) found.set(result, findings);
    else barren.add(goals);
    return findings;
  };
}
