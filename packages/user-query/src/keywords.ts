import { invalidArgument, type Sort, wholeNumber } from '@typeorm-scout/contract'
import type { FieldNode } from '@typeorm-scout/query'
import { KEYWORDS, type Keyword } from './options.js'
import { Selection } from './selection.js'
import { comparable, type Vocabulary } from './vocabulary.js'

/** A larger limit or offset means the same, and could overflow an engine's integers. */
const MOST_ROWS = 1_000_000_000

export function namesOfKeyword({ options }: Vocabulary, keyword: Keyword): readonly string[] {
  return [(options.keywords?.[keyword] ?? KEYWORDS[keyword]) || []].flat()
}

export function keywordNamed(root: Vocabulary, name: string): Keyword | undefined {
  const wanted = comparable(name)
  return (Object.keys(KEYWORDS) as Keyword[]).find((keyword) =>
    namesOfKeyword(root, keyword).some((each) => comparable(each) === wanted),
  )
}

/** What a query's keywords ask for. They hold for the whole query, wherever they stand in it. */
export class Keywords {
  readonly sort: Sort[] = []
  limit: number | undefined
  offset: number | undefined
  selection: Selection | undefined
  readonly #root: Vocabulary

  constructor(root: Vocabulary) {
    this.#root = root
  }

  add(keyword: Exclude<Keyword, 'has' | 'lacks'>, { field, operator, values }: FieldNode, negated: boolean): void {
    if (operator !== '=' || (negated && keyword !== 'fields'))
      throw invalidArgument(`"${field}" is a keyword. Write it as ${field}:value.`)
    // JSON may have a whole list in one text.
    const items = values.flatMap((value) => String(value).split(',')).map((item) => item.trim())
    if (keyword === 'sort') this.sort.push(...items.map((item) => this.#sort(item)))
    else if (keyword === 'fields') {
      const selection = this.selection ?? new Selection(this.#root)
      for (const item of items) selection.add(item, negated)
      this.selection = selection
    } else this[keyword] = Math.min(wholeNumber(`"${field}"`, items.join(), 0, Number.POSITIVE_INFINITY), MOST_ROWS)
  }

  /** `views`, `-views`, `views:desc` or `views-desc`. */
  #sort(item: string): Sort {
    const root = this.#root
    const [, sign, name = '', word] = item.match(/^([+-]?)(.*?)(?:[:\s-](asc|desc))?$/is) ?? []
    const sortable = (typed: string): string | undefined => {
      const [meaning, other] = root.find(typed)
      return meaning?.owner === root && !other && root.schema.values.get(meaning.name)?.sortable
        ? meaning.name
        : undefined
    }
    const field = sortable(name)
    if (field !== undefined)
      return { by: 'field', field, direction: sign === '-' || word?.toLowerCase() === 'desc' ? 'desc' : 'asc' }
    if (/^(?:score|relevance)$/i.test(name)) return { by: 'score' }
    throw root.unknown('sort', name, (each) => sortable(each) !== undefined, 'Sortable fields')
  }
}
