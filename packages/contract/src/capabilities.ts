import { conditionsOf } from '@typeorm-scout/query'
import type { IndexDefinition } from './document.js'
import type { Capabilities } from './engine.js'
import { UnsupportedError } from './errors.js'
import type { SearchRequest } from './request.js'

const CLAUSES: Readonly<Record<keyof Capabilities, string>> = {
  typos: 'typoTolerance()',
  typoLimit: 'typoTolerance(1)',
  phrases: 'matchPhrase()',
  queryWeights: 'new weights in searchIn()',
  booleanMode: 'inBooleanMode()',
  querySynonyms: 'withSynonyms()',
  variants: 'other spellings',
  algorithms: 'using() and fallback() with another algorithm than "fuzzy"',
  boosts: 'prefixBoost(), proximityBoost() and boostRecent()',
  boostsAll: 'boostBy() over every match',
  analysis: 'an entity\'s own "analysis"',
  wordCounts: 'counting words',
  weightedRelevance: 'weightedRelevance()',
  anyField: 'include()',
  facets: 'facets()',
  geo: 'whereNear()',
  substrings: 'the contains, startsWith and endsWith operators',
  textRanges: 'the >, < and between operators on text',
  keyFilter: 'whereSearchable()',
  otherIndexes: 'within()',
  nativeOptions: 'options()',
  searchTokens: 'searchToken()',
  vectors: 'semantic() and hybrid()',
}

/** What most engines can do. */
export const COMMON_CAPABILITIES: Capabilities = {
  typos: true,
  typoLimit: true,
  phrases: true,
  queryWeights: true,
  booleanMode: true,
  facets: true,
  geo: true,
  substrings: true,
  textRanges: true,
  keyFilter: 100_000,
}

export interface Capable {
  readonly driver: string
  readonly capabilities: Capabilities
}

export function requireCapability(
  { driver, capabilities }: Capable,
  capability: keyof Capabilities,
  clause = CLAUSES[capability],
): void {
  if (capabilities[capability]) return
  throw new UnsupportedError(
    `The "${driver}" driver does not support ${clause}. ` +
      `Leave that out, or use a driver that has the "${capability}" capability.`,
  )
}

/** Refuses a request with a clause that the engine would have to drop. */
export function checkRequest(engine: Capable, index: IndexDefinition, request: SearchRequest): void {
  if (request.text?.typos) requireCapability(engine, 'typos')
  if (request.text?.typos === 1) requireCapability(engine, 'typoLimit')
  const reweighted = request.text?.fields.some(({ name, weight }) =>
    index.textFields.some((field) => field.name === name && field.weight !== weight),
  )
  if (reweighted) requireCapability(engine, 'queryWeights')
  if (request.text?.match === 'phrase') requireCapability(engine, 'phrases')
  if (request.text?.match === 'boolean') requireCapability(engine, 'booleanMode')
  if (request.text?.weighted) requireCapability(engine, 'weightedRelevance')
  const { algorithm, partial, maxExpansions, rules, boosts } = request.text ?? {}
  if (algorithm) requireCapability(engine, 'algorithms')
  if ((partial ?? maxExpansions) !== undefined)
    requireCapability(engine, 'algorithms', 'partialMatch() and maxExpansions()')
  if (rules?.synonyms) requireCapability(engine, 'querySynonyms')
  if (request.text?.language)
    requireCapability(engine, 'analysis', "language() with another language than the entity's")
  if (boosts) requireCapability(engine, 'boosts')
  if (request.facets.length > 0) requireCapability(engine, 'facets')
  if (request.native) requireCapability(engine, 'nativeOptions')
  for (const condition of request.filter ? conditionsOf(request.filter) : []) {
    if (condition.type === 'near') requireCapability(engine, 'geo')
    if (condition.type === 'substring') requireCapability(engine, 'substrings')
    const ranged = condition.type === 'compare' && condition.operator !== '=' && condition.value
    const bound = condition.type === 'between' ? condition.min : ranged
    if (typeof bound === 'string') requireCapability(engine, 'textRanges')
  }
}
