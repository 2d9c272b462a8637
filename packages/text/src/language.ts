import { fold } from './fold.js'

// ISO 639-1 code: the Snowball stemmer, and the list in `stopword` if it has one.
const LANGUAGES = {
  ar: ['arabic', 'ara'],
  ca: ['catalan', 'cat'],
  cs: ['czech', 'ces'],
  da: ['danish', 'dan'],
  de: ['german', 'deu'],
  en: ['english', 'eng'],
  es: ['spanish', 'spa'],
  eu: ['basque', 'eus'],
  fi: ['finnish', 'fin'],
  fr: ['french', 'fra'],
  ga: ['irish', 'gle'],
  hu: ['hungarian', 'hun'],
  hy: ['armenian', 'hye'],
  it: ['italian', 'ita'],
  nl: ['dutch', 'nld'],
  no: ['norwegian', 'nob'],
  pt: ['portuguese', 'por'],
  ro: ['romanian', 'ron'],
  ru: ['russian', 'rus'],
  sl: ['slovene', 'slv'],
  sv: ['swedish', 'swe'],
  tr: ['turkish', 'tur'],
} as const

export type LanguageCode = keyof typeof LANGUAGES

export const LANGUAGE_CODES = Object.keys(LANGUAGES) as LanguageCode[]

/** What a language adds to plain word matching. Both members work on folded words. */
export interface Language {
  stem(word: string): string
  readonly stopWords: ReadonlySet<string>
}

/** Reads `en`, `EN`, `en-GB`, `en_US` and `English` alike. */
export function languageCode(name: string): LanguageCode | undefined {
  const wanted = name.trim().toLowerCase().split(/[-_]/)[0]
  return LANGUAGE_CODES.find((code) => code === wanted || LANGUAGES[code][0] === wanted)
}

const loaded = new Map<LanguageCode, Promise<Language>>()

/** The stemmers are a large module, so they load on first use. */
export async function loadLanguage(code: LanguageCode | undefined): Promise<Language | undefined> {
  if (code === undefined) return undefined
  const language = loaded.get(code) ?? load(code)
  loaded.set(code, language)
  return language
}

const REMEMBERED_STEMS = 50_000

async function load(code: LanguageCode): Promise<Language> {
  const [algorithm, list] = LANGUAGES[code]
  const [snowball, stopword] = await Promise.all([import('snowball-stemmers'), import('stopword')])
  // Node puts a CommonJS module under "default", and tsx may take it out again.
  const stemmer = (snowball.default ?? snowball).newStemmer(algorithm)
  return {
    stopWords: new Set((stopword.default ?? stopword)[list].map(fold)),
    stem: remembering((word) => stemmer.stem(word)),
  }
}

export function remembering(stemmer: (word: string) => string): Language['stem'] {
  const stems = new Map<string, string>()
  return (word) => {
    let stem = stems.get(word)
    if (stem === undefined) {
      if (stems.size >= REMEMBERED_STEMS) stems.clear()
      stem = stemmer(word) || word
      stems.set(word, stem)
    }
    return stem
  }
}
