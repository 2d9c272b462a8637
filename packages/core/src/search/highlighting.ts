import {
  checkOptionNames,
  type IndexDefinition,
  invalidArgument,
  type SearchDocument,
  show,
  wholeNumber,
} from '@typeorm-scout/contract'
import { type LanguageCode, type Markup, marked, matchedRanges, planIn, type QueryPlan } from '@typeorm-scout/text'
import type { TextMatch } from './hit.js'

export interface HighlightOptions {
  /** An element's name. The default is `mark`. */
  readonly tag?: string | undefined
  /** Your own HTML before and after each match, in place of `tag`. It is not escaped. */
  readonly pre?: string | undefined
  readonly post?: string | undefined
  /** Keeps at most so many characters, around the best matches. */
  readonly snippet?: number | undefined
}

export interface Highlighting extends Markup {
  /** Unset for all the searched fields. */
  readonly fields: readonly string[] | undefined
}

export function markupOf(options: HighlightOptions): Markup {
  checkOptionNames('highlight', options, ['tag', 'pre', 'post', 'snippet'])
  const { tag = 'mark', pre, post } = options
  const snippet = options.snippet === undefined ? undefined : wholeNumber('snippet', options.snippet, 10)
  if (pre !== undefined || post !== undefined) {
    if (typeof pre === 'string' && typeof post === 'string' && options.tag === undefined) return { pre, post, snippet }
    throw invalidArgument('Give highlight() either "tag", or both "pre" and "post" as texts.')
  }
  if (typeof tag === 'string' && /^[a-z][a-z\d-]*$/i.test(tag)) return { pre: `<${tag}>`, post: `</${tag}>`, snippet }
  throw invalidArgument(
    `The highlight tag is ${show(tag)}. Give an element's name, such as "em", or your own HTML as "pre" and "post".`,
  )
}

/** One row's highlights and matches. A field that is not `searched` is escaped, and nothing is marked in it. */
export function highlighted(
  index: IndexDefinition,
  texts: SearchDocument['text'],
  plan: QueryPlan | undefined,
  searched: readonly string[],
  options: Highlighting,
  language?: LanguageCode | null,
): { highlights: Record<string, string | string[]>; matches: TextMatch[] } {
  const highlights: Record<string, string | string[]> = {}
  const matches: TextMatch[] = []
  for (const field of options.fields ?? searched) {
    const html = (texts[field] ?? []).map((text) => {
      const ranges = plan && searched.includes(field) ? matchedRanges(text, planIn(field, plan, language)) : []
      if (ranges.length > 0) matches.push({ field, text, ranges })
      return marked(text, ranges, options)
    })
    if (index.textFields.some(({ name, list }) => list && name === field)) highlights[field] = html
    else if (html.length > 0) highlights[field] = html.join(' ')
  }
  return { highlights, matches }
}
