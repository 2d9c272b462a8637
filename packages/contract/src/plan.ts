import {
  analyzerOf,
  booleanSize,
  forgive,
  type Language,
  languageOf,
  loadLanguage,
  loadScripts,
  type MatchRules,
  planQuery,
  type QueryPlan,
  refine,
  withMoreRules,
} from '@typeorm-scout/text'
import type { IndexDefinition } from './document.js'
import { InvalidQueryError } from './errors.js'
import type { TextRequest } from './request.js'

type Reading = Pick<IndexDefinition, 'language' | 'rules' | 'analysis'>
type Text = Omit<TextRequest, 'fields'>

const MOST_BOOLEAN_TERMS = 64

/** What each word of a text may match in an index. */
export async function planOf(index: Reading, text: Text): Promise<QueryPlan> {
  const { rules, analysis } = index
  const language = text.language ?? index.language
  const { stopWords = [], stopLanguages = [], synonyms = [] } = text.rules ?? {}
  const ignored = [...stopWords]
  for (const code of stopLanguages) ignored.push(...((await loadLanguage(code))?.stopWords ?? []))
  const plan = readPlan(text, await languageOf(language, analysis), withMoreRules(rules, ignored, synonyms), analysis)
  if (text.leniency) await loadScripts(text.text)
  return forgive(plan, text, language)
}

/** `planOf`, for an engine that has the `algorithms` capability. */
export async function refinedPlanOf(index: Reading, text: Text): Promise<QueryPlan> {
  return refine(await planOf(index, text), text)
}

/** `planOf`, for a language that is loaded. */
export function readPlan(
  text: Text,
  language: Language | undefined,
  rules: MatchRules,
  analysis?: Reading['analysis'],
): QueryPlan {
  if (text.match !== 'boolean' || booleanSize(text.text) <= MOST_BOOLEAN_TERMS)
    return planQuery(text, language, rules, analyzerOf(analysis))
  throw new InvalidQueryError(
    'LIMIT_EXCEEDED',
    `Boolean mode takes ${MOST_BOOLEAN_TERMS} terms and brackets. Shorten the text.`,
  )
}
