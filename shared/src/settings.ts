/** The settings under `acl2.`; the same object is accepted as `initializationOptions`. */

export const PROVER_CHOICES = ['auto', 'builtin', 'acl2', 'none'] as const;
export type ProverChoice = (typeof PROVER_CHOICES)[number];

export const CHECK_MODES = ['onChange', 'onSave', 'toCursor', 'manual'] as const;
export type CheckMode = (typeof CHECK_MODES)[number];

export interface Settings {
  readonly prover: ProverChoice;
  /** The installed ACL2; empty to look in `ACL2` and on the PATH. */
  readonly executable: string;
  /** The `:dir :system` folder; empty to look in `ACL2_SYSTEM_BOOKS` and beside the executable. */
  readonly systemBooks: string;
  readonly check: CheckMode;
  readonly secondsPerEvent: number;
  /** How long hints are searched for, for each failed proof; 0 for no search. */
  readonly hintSearchSeconds: number;
  /** False forbids starting the installed ACL2, which can run any program that a book names. */
  readonly trusted: boolean;
}

export const MOST_SECONDS_PER_EVENT = 86_400;

export const DEFAULT_SETTINGS: Settings = {
  prover: 'auto',
  executable: '',
  systemBooks: '',
  check: 'onChange',
  secondsPerEvent: 60,
  hintSearchSeconds: 5,
  trusted: true,
};

interface Rule {
  readonly accepts: (value: unknown) => boolean;
  readonly expected: string;
}

const oneOf = (choices: readonly unknown[]): Rule => ({
  accepts: (value) => choices.includes(value),
  expected: `one of ${choices.join(', ')}`,
});
const PATH: Rule = { accepts: (value) => typeof value === 'string', expected: 'a path' };

const RULES: Readonly<Record<keyof Settings, Rule>> = {
  prover: oneOf(PROVER_CHOICES),
  executable: PATH,
  systemBooks: PATH,
  check: oneOf(CHECK_MODES),
  secondsPerEvent: {
    accepts: (value) => typeof value === 'number' && value > 0 && value <= MOST_SECONDS_PER_EVENT,
    expected: `a number above 0 and up to ${MOST_SECONDS_PER_EVENT}`,
  },
  hintSearchSeconds: {
    accepts: (value) => typeof value === 'number' && value >= 0 && value <= MOST_SECONDS_PER_EVENT,
    expected: `a number from 0 to ${MOST_SECONDS_PER_EVENT}`,
  },
  trusted: oneOf([true, false]),
};

/** Lays what a client sent over `base`. Trust that `base` withholds cannot be granted, and doubtful trust is none. */
export function mergeSettings(base: Settings, given: unknown): { settings: Settings; complaints: string[] } {
  const values: Record<string, unknown> = typeof given === 'object' && given !== null ? { ...given } : {};
  const accepted: Record<string, unknown> = {};
  const complaints: string[] = [];
  for (const [key, { accepts, expected }] of Object.entries(RULES)) {
    const value = values[key];
    if (value === undefined || value === null) continue;
    if (accepts(value)) accepted[key] = value;
    else complaints.push(`The setting acl2.${key} must be ${expected}, not ${JSON.stringify(value)}.`);
  }
  const trusted = base.trusted && (values.trusted ?? true) === true;
  return { settings: { ...base, ...accepted, trusted }, complaints };
}
