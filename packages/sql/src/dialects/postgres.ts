import { fold } from '@typeorm-scout/text'
import { type Dialect, isSpaced, STANDARD } from './dialect.js'

/** Gives the SQL for a text: a parameter, or in a function's body a literal. */
type Text = (value: string) => string

interface Alphabet {
  /** The letters that fold to one other, and those others. */
  readonly from: string
  readonly to: string
  readonly separators: string
}

// What `fold` removes: accents, vowel points and invisible characters.
const REMOVED =
  '[\u0300-\u036f\u0591-\u05bd\u05bf\u05c1\u05c2\u05c7\u064b-\u065f\u0670\u00ad\u0640\u200c\u200d\ufe00-\ufe0f]'
const EXPANDED = ['ß', 'æ', 'œ', 'þ']

// translate() looks for each character from the start of its list, so the commonest stand first, for themselves.
const COMMON = ' eatinosrldhcumpgfbwyvkxjqz.,0123456789оеаинтсрвлкмдпуяыьгзбчхжшюцщэфъ'

let alphabet: Alphabet | undefined

/** The server's own idea of case and of letters depends on its locale, so both are spelled out. */
function alphabetOf(): Alphabet {
  if (alphabet) return alphabet
  const parts = { from: COMMON, to: COMMON, ranges: '' }
  let wasLetter = false
  for (let code = 0x80; code <= 0xd7ff; code++) {
    const letter = String.fromCharCode(code)
    const isLetter = /[\p{L}\p{N}\p{M}]/u.test(letter) && isSpaced(letter)
    if (isLetter !== wasLetter) parts.ranges += isLetter ? `${letter}-` : String.fromCharCode(code - 1)
    wasLetter = isLetter
    if (!isLetter || code > 0x1fff || letter.normalize('NFKD') !== letter) continue
    const folded = EXPANDED.includes(letter.toLowerCase()) ? letter.toLowerCase() : fold(letter)
    if (folded === letter || folded.length !== 1) continue
    parts.from += letter
    parts.to += folded
  }
  alphabet = { ...parts, separators: `(\\m(c\\+\\+|[cf]#)|[^a-z0-9${parts.ranges}])+` }
  return alphabet
}

export function foldSql(value: string, text: Text): string {
  const { from, to } = alphabetOf()
  const lowered = `translate(lower(normalize(${value}, NFKD) COLLATE "C"), ${text(from)}, ${text(to)})`
  const pairs = [['и\u0306', 'й'], ...EXPANDED.map((letter) => [letter, fold(letter)])]
  const expanded = pairs.reduce((sql, [a = '', b = '']) => `replace(${sql}, ${text(a)}, ${text(b)})`, lowered)
  const other = `normalize(regexp_replace(${expanded}, ${text(REMOVED)}, '', 'g'), NFC)`
  return `CASE WHEN octet_length(${value}) = length(${value}) THEN lower(${value} COLLATE "C") ELSE ${other} END`
}

export function wordsSql(folded: string, text: Text): string {
  return `(' ' || btrim(regexp_replace(${folded}, ${text(alphabetOf().separators)}, ' ', 'g')) || ' ')`
}

/** The names of Scout's functions, which keep statements short. Without them, the same SQL stands in place. */
export interface Functions {
  readonly fold: string
  readonly words: string
}

export function postgresDialect(functions: Functions | undefined): Dialect {
  const folded: Dialect['folded'] = (s, value) =>
    functions ? `${functions.fold}(${value})` : foldSql(value, (text) => s.text(text))
  const jsonb = (document: string): string => `CAST(${document} AS jsonb)`
  return {
    ...STANDARD,
    name: 'postgres',
    text: (value) => `CAST(${value} AS text)`,
    binary: (text) => `${text} COLLATE "C"`,
    folded,
    needle: fold,
    words: (s, value) =>
      functions ? `${functions.words}(${value})` : wordsSql(folded(s, value), (text) => s.text(text)),
    hasAny: (s, words, wanted) => `string_to_array(${words}, ' ') && string_to_array(${s.text(wanted.join(' '))}, ' ')`,
    among: (s, value, texts) => `${value} = ANY(${s.bind(texts.filter((text) => !text.includes('\0')))})`,
    json: (s, document, path) => `(${jsonb(document)} #>> CAST(${s.bind(path)} AS text[]))`,
    jsonElements(s, document, path) {
      const [alias, list] = [s.alias(), `(${jsonb(document)} #> CAST(${s.bind(path)} AS text[]))`]
      return {
        from: `jsonb_array_elements_text(CASE WHEN jsonb_typeof(${list}) = 'array' THEN ${list} END) ${alias}(v)`,
        value: `${alias}.v`,
      }
    },
    elements(s, list, column) {
      const alias = s.alias()
      return {
        from: `unnest(${column?.isArray ? list : `string_to_array(${list}, ',')`}) ${alias}(v)`,
        value: `${alias}.v`,
      }
    },
  }
}
