/**
 * Rewrites the source into an equivalent that V8 runs faster before it has optimized a function, which is how a fresh process
 * spends most of its life. There, every call, iterator and comparison of strings or test of truth goes through a routine of V8's.
 */
import type { Plugin } from 'esbuild';
import ts from 'typescript';
import { CallbackLifter } from './callbacks';
import { ALWAYS, isNestedLiteral, lowerIdiom, testsPresence } from './idioms';
import { Inliner } from './inlining';
import { type Lower, withLoweredChildren, withoutTrivia } from './text';

function lowerFile(file: ts.SourceFile, checker: ts.TypeChecker, liftsCallbacks: boolean): string {
  const lower: Lower = (node) => {
    const lowered = inliner.lower(node) ?? lifter?.lower(node) ?? lowerIdiom(node, checker, lower);
    const trivia = node.getSourceFile().text.slice(node.pos, node.getStart());
    const text = lowered === undefined ? withLoweredChildren(node, lower) : trivia + lowered;
    if (isNestedLiteral(node)) return `${trivia}(${ALWAYS} && ${withoutTrivia(node, text)})`;
    return testsPresence(node, checker) ? `${trivia}(${withoutTrivia(node, text)} !== void 0)` : text;
  };
  const inliner: Inliner = new Inliner(file, checker, lower);
  const lifter: CallbackLifter | undefined = liftsCallbacks ? new CallbackLifter(file, checker, inliner, lower) : undefined;
  return `var ${ALWAYS} = true;` + lower(file) + (lifter?.declarations() ?? '') + inliner.linkage();
}

/** Gives the lowered TypeScript of each file that the entry points import, and nothing for any other. */
export function lowerer(entryPoints: readonly string[]): (file: string, liftsCallbacks?: boolean) => string | undefined {
  const program = ts.createProgram(entryPoints, {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    lib: ['lib.es2023.d.ts'],
    types: [],
    module: ts.ModuleKind.Preserve,
  });
  const lowered = new Map<string, string>();
  return (name, liftsCallbacks = true) => {
    const key = `${liftsCallbacks} ${name}`;
    const file = program.getSourceFile(name);
    if (file && !lowered.has(key)) lowered.set(key, lowerFile(file, program.getTypeChecker(), liftsCallbacks));
    return lowered.get(key);
  };
}

export function lowering(lower: ReturnType<typeof lowerer>, finish = (source: string): string => source): Plugin {
  return {
    name: 'lowering',
    setup: (builder) =>
      builder.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const contents = lower(path);
        return contents === undefined ? undefined : { contents: finish(contents), loader: 'ts' };
      }),
  };
}
