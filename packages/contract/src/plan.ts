import {
  analyzerOf,
  booleanSize,
  forgive,
  inLanguages,
  type Language,
  type LanguageCode,
  languageCode,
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

type Reading = Pick<IndexDefinition, 'language' | 'languages' | 'rules' | 'analysis'>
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
export async function refinedPlanOf(index: Reading, text: Text, ofRows?: readonly LanguageCode[]): Promise<QueryPlan> {
  const plan = refine(await planOf(index, text), text)
  return index.languages && !text.language ? inLanguages(plan, index.languages, ofRows) : plan
}

/** The value field that tells each row's language, if there is one. */
export function languageField({ languages }: Pick<Reading, 'languages'>): string | undefined {
  return languages && 'rowField' in languages ? languages.rowField : undefined
}

/** A row's language, from its value of that field. */
export function rowLanguage(value: unknown): LanguageCode | null {
  return (typeof value === 'string' && languageCode(value)) || null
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
