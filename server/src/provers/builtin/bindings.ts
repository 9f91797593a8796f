/**
 * What lies beneath Node's own modules. `node:v8`, `node:os` and `node:child_process` take a tenth of a short run to load,
 * and Node 20 still offers their bindings.
 */

/** The bindings, like V8's flags, differ between versions. Use them only if this holds. */
export const IS_NODE_20 = process.versions.v8.startsWith('11.3.');

interface RawProcess {
  readonly pid: number;
  onexit: () => void;
  /** Gives an error number, or 0. */
  spawn(options: {
    file: string;
    args: string[];
    envPairs: string[];
    stdio: readonly { type: 'ignore' | 'fd'; fd?: number }[];
  }): number;
  kill(signal: number): void;
  unref(): void;
  close(): void;
}

export interface Bindings {
  readonly v8: {
    setFlagsFromString(flags: string): void;
    updateHeapSpaceStatisticsBuffer(space: number): void;
    readonly heapSpaceStatisticsBuffer: Float64Array;
    readonly kHeapSpaces: readonly string[];
    readonly kSpaceSizeIndex: number;
  };
  readonly os: {
    getAvailableParallelism(): number;
    setPriority(thread: number, priority: number, fault: object): number;
  };
  readonly process_wrap: { readonly Process: new () => RawProcess };
}

export function binding<Name extends keyof Bindings>(name: Name): Bindings[Name] {
  const wasQuiet = Reflect.get(process, 'noDeprecation');
  Reflect.set(process, 'noDeprecation', true);
  const found = (process as unknown as { binding(name: Name): Bindings[Name] }).binding(name);
  Reflect.set(process, 'noDeprecation', wasQuiet);
  return found;
}
