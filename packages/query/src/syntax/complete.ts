import { printValue } from './print.js'
import { DOUBLE_QUOTES } from './scanner.js'

export interface HelpField {
  /** A field of a relation has a dotted name. */
  readonly name: string
  /** `words` is a field that is searched and not compared, and `custom` one with a filter of the application's. */
  readonly type: 'text' | 'number' | 'boolean' | 'date' | 'geo' | 'words' | 'relation' | 'custom'
  readonly filterable: boolean
  readonly sortable: boolean
  readonly selectable: boolean
  /** Those of an enum or a value map. */
  readonly values?: readonly string[] | undefined
}

/** What a search box needs to know of an entity. It is plain JSON. */
export interface SyntaxHelp {
  readonly fields: readonly HelpField[]
  /** The name of each keyword that is switched on. */
  readonly keywords: { readonly [K in 'fields' | 'sort' | 'limit' | 'offset' | 'has']?: string | undefined }
  /** The syntax, with examples on the entity's own fields. */
  readonly forms: readonly { readonly example: string; readonly description: string }[]
}

export interface Completion {
  readonly kind: 'field' | 'keyword' | 'value'
  /** What to show. */
  readonly label: string
  /** What to put in place of the text from `start` to `end`. */
  readonly text: string
  readonly start: number
  readonly end: number
}

const VALUES: Partial<Record<HelpField['type'], readonly string[]>> = {
  boolean: ['true', 'false'],
  date: ['today', 'yesterday', 'this week', 'this month', 'this year', 'last 7 days', 'last 30 days'],
}
const TOKEN = new RegExp(
  `[${DOUBLE_QUOTES}](?:\\\\.|[^${DOUBLE_QUOTES}])*[${DOUBLE_QUOTES}]?|[()]|[:=<>]+|!=|,|\\s+|[^\\s():=<>,!${DOUBLE_QUOTES}]+|!`,
  'gs',
)

function comparable(text: string): string {
  return text.toLowerCase().replace(/[_"“”-]/g, '')
}

/** What the cursor is in: the start of a word, the relations around it, and the field that it is a value of. */
function placeOf(text: string): { start: number; path: string; field: string | undefined } {
  const open: string[] = []
  let [start, name, field, hasValue]: [number, string, string | undefined, boolean] = [0, '', undefined, false]
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const isWord = !/^[\s():=<>,!]/.test(token)
    start = isWord ? index : index + token.length
    if (isWord) [name, hasValue] = [token.replace(/^[-+]/, ''), true]
    else if (token === ',') hasValue = false
    else if (/^!?[:=<>]/.test(token)) [field, hasValue] = [field ?? name, false]
    else if (token === '(') open.push(field === undefined || hasValue ? '' : `${field}.`)
    else if (token === ')') open.pop()
    if (token === '(' || token === ')' || (hasValue && token.trim() === '')) field = undefined
  }
  return { start, path: open.join(''), field }
}

/**
 * What could be typed at a place in a search string: names, keywords, or a field's values. It never throws.
 *
 * ```ts
 * completeSearchString(input.value, input.selectionStart, help)
 * ```
 */
export function completeSearchString(text: string, cursor: number, { fields, keywords }: SyntaxHelp): Completion[] {
  const at = Math.max(0, Math.min(text.length, cursor))
  const place = placeOf(text.slice(0, at))
  const { path, field } = place
  const keyword = Object.entries(path === '' ? keywords : {}).find(
    ([, name]) => name?.toLowerCase() === field?.toLowerCase(),
  )?.[0]
  const isSigned = (field === undefined || keyword === 'sort') && /[-+]/.test(text.slice(place.start, at).charAt(0))
  const start = place.start + Number(isSigned)
  const end = at + (text.slice(at).match(/^[^\s():=<>,]*/)?.[0].length ?? 0)
  const typed = comparable(text.slice(start, at))
  const offer = (
    kind: Completion['kind'],
    labels: readonly string[],
    write = (label: string): string => label,
  ): Completion[] =>
    labels
      .filter((label) => comparable(label).startsWith(typed))
      .map((label) => ({ kind, label, text: write(label), start, end }))
  const offerFields = (wanted: (each: HelpField) => boolean, write?: (label: string) => string): Completion[] => {
    const inPath = fields.filter((each) => wanted(each) && each.name.toLowerCase().startsWith(path.toLowerCase()))
    const labels = inPath.map(({ name }) => name.slice(path.length))
    return offer('field', labels, write)
  }

  if (field === undefined) {
    const write = (label: string): string => (/[:=<>]/.test(text.charAt(end)) ? label : `${label}:`)
    const words = Object.values(path === '' ? keywords : {}).filter((name) => name !== undefined)
    return [...offerFields((each) => each.filterable, write), ...offer('keyword', words, write)]
  }
  if (keyword === 'sort') return offerFields((each) => each.sortable)
  if (keyword === 'fields') return offerFields((each) => each.selectable)
  if (keyword === 'has')
    return offerFields((each) => each.filterable && each.type !== 'custom' && each.type !== 'words')
  const found = fields.find(({ name }) => comparable(name) === comparable(path + field))
  return offer('value', found?.values ?? (found && VALUES[found.type]) ?? [], printValue)
}
