export { type Analysis, type Analyzer, analyzerOf, languageOf, type Passage, passagesOf } from './analyzer.js'
export { type BooleanGroup, booleanSize, isGroup, leavesOf, scoreGroup } from './boolean.js'
export { EditTable, editDistance } from './edit-distance.js'
export { fold, substringTest } from './fold.js'
export { forgive, isCompounding, type Leniency, mayBeMisspelledStart } from './forgive.js'
export { HASH_SEED, hashOfWords, hashText } from './hash.js'
export { type Markup, marked, matchedRanges, type Range } from './highlight.js'
export { accentMarks } from './inner-words.js'
export { LANGUAGE_CODES, type Language, type LanguageCode, languageCode, loadLanguage } from './language.js'
export { type Phonetics, soundsOf } from './likeness.js'
export {
  DEFAULT_RULES,
  DEFAULT_TYPOS,
  type MatchRules,
  type Synonym,
  type TypoRules,
  withMoreRules,
} from './match-rules.js'
export { FIELD_STRIDE, nearness, type Places, startsField } from './placement.js'
export {
  holdsIn,
  phraseStarts,
  planIn,
  planQuery,
  type QueryPlan,
  type QueryWord,
  type TermPlan,
  type Variant,
  wholeWord,
  withNoWordRequired,
  withoutTypos,
} from './query-plan.js'
export { ALGORITHMS, type Algorithm, type AlgorithmName, refine } from './refine.js'
export { respacingsOf } from './respell.js'
export { loadScripts } from './scripts.js'
export { inLanguages, type Languages } from './several-languages.js'
export { type Token, tokenize, wordsOf } from './tokenize.js'
export { plausibility } from './typos.js'
export { VariantFinder } from './variant-finder.js'
export {
  bounded,
  Closeness,
  completionBoost,
  compoundRoot,
  type MatchKind,
  matchOf,
  misspelledStartMatch,
  OTHER_FORM,
  typoMatch,
  variantMatch,
  type WordMatch,
} from './word-match.js'
