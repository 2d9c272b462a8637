import { checkOptionNames, choices, invalidArgument, show } from '@typeorm-scout/contract'
import type { AlgorithmName, LanguageCode } from '@typeorm-scout/text'

/** Settings for a search, each as the Builder's method of that name takes it. Later calls override them. */
export interface Preset {
  /** New weights for those of these fields that are searched. */
  readonly weights?: Readonly<Record<string, number>> | undefined
  readonly using?: AlgorithmName | undefined
  readonly typoTolerance?: 0 | 1 | 2 | 3 | undefined
  readonly partialMatch?: boolean | undefined
  readonly ignoreStopWords?: true | LanguageCode | readonly string[] | undefined
  readonly matchAny?: boolean | undefined
  readonly prefixBoost?: number | undefined
  readonly proximityBoost?: number | undefined
}

const NAMES = [
  'weights',
  'using',
  'typoTolerance',
  'partialMatch',
  'ignoreStopWords',
  'matchAny',
  'prefixBoost',
  'proximityBoost',
] satisfies (keyof Preset)[]

const BUILT_IN = {
  blog: { weights: { title: 10, body: 5, excerpt: 3 }, using: 'fuzzy', ignoreStopWords: true },
  ecommerce: {
    weights: { name: 10, sku: 8, brand: 6, description: 5 },
    using: 'fuzzy',
    typoTolerance: 1,
    partialMatch: true,
  },
  users: { weights: { name: 10, username: 9, email: 8 }, using: 'levenshtein', typoTolerance: 2 },
  phonetic: { weights: { name: 10 }, using: 'soundex' },
  exact: { using: 'substring' },
} satisfies Record<string, Preset>

/** A built-in name, or one of `createScout({ presets })`. */
export type PresetName = keyof typeof BUILT_IN | (string & {})

export function presetOf(given: unknown, own: Readonly<Record<string, Preset>> = {}): Preset {
  const known = new Map<string, Preset>(Object.entries({ ...BUILT_IN, ...own }))
  const preset = typeof given === 'string' ? (known.get(given) ?? known.get(given.trim().toLowerCase())) : given
  if (typeof preset !== 'object' || preset === null)
    throw invalidArgument(`There is no preset ${show(given)}. ${choices(given, 'Presets', known.keys())}`)
  checkOptionNames('A preset', preset, NAMES)
  return preset
}
