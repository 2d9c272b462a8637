import { checkOptionNames, choices, invalidArgument, show } from '@typeorm-scout/contract'
import { ALGORITHMS, type Algorithm, type AlgorithmName } from '@typeorm-scout/text'

export interface AlgorithmOptions {
  /** For `trigram` and `similar-text`: the least similarity, up to 1. The defaults are 0.3 and 0.7. */
  readonly threshold?: number | undefined
}

export interface ChosenAlgorithm extends AlgorithmOptions {
  readonly name: AlgorithmName
}

const ALIASES = new Map<string, AlgorithmName>([
  ['simple', 'substring'],
  ['like', 'substring'],
  ['similartext', 'similar-text'],
])
const THRESHOLDS = { trigram: 0.3, 'similar-text': 0.7 }

export function chosenAlgorithm(given: unknown, options: AlgorithmOptions = {}): ChosenAlgorithm {
  const typed = String(given).trim().toLowerCase()
  const name = ALGORITHMS.find((each) => each === typed) ?? ALIASES.get(typed.replace(/[\s_]/, ''))
  if (!name) throw invalidArgument(`There is no algorithm ${show(given)}. ${choices(given, 'Algorithms', ALGORITHMS)}`)
  checkOptionNames(`The "${name}" algorithm`, options, name in THRESHOLDS ? ['threshold'] : [])
  const { threshold } = options
  if (threshold === undefined || (typeof threshold === 'number' && threshold > 0 && threshold <= 1))
    return { name, threshold }
  throw invalidArgument(`The threshold is ${show(threshold)}. Give a number above 0, up to 1.`)
}

/** As an engine gets it. `fuzzy` is what every engine does unasked. */
export function requestedAlgorithm(chosen: ChosenAlgorithm | undefined, edits = 2): Algorithm | undefined {
  if (!chosen || chosen.name === 'fuzzy') return undefined
  const { name, threshold } = chosen
  if (name === 'levenshtein') return { name, edits }
  return name === 'trigram' || name === 'similar-text' ? { name, threshold: threshold ?? THRESHOLDS[name] } : { name }
}
