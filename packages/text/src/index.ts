export { type BooleanGroup, booleanSize, isGroup, leavesOf, scoreGroup } from './boolean.js'
export { EditTable, editDistance } from './edit-distance.js'
export { fold, substringTest } from './fold.js'
export { HASH_SEED, hashOfWords, hashText } from './hash.js'
export { highlight } from './highlight.js'
export { LANGUAGE_CODES, type Language, type LanguageCode, languageCode, loadLanguage } from './language.js'
export { DEFAULT_RULES, DEFAULT_TYPOS, type MatchRules, type Synonym, type TypoRules } from './match-rules.js'
export {
  Closeness,
  closeness,
  phraseStarts,
  planIn,
  planQuery,
  type QueryPlan,
  type QueryWord,
  type TermPlan,
} from './query-plan.js'
export { tokenize, wordsOf } from './tokenize.js'
