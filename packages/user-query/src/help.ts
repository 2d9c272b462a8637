import type { HelpField, SyntaxHelp } from '@typeorm-scout/query'
import { namesOfKeyword } from './keywords.js'
import { aliasesOf } from './options.js'
import { isSelectable } from './selection.js'
import type { Named, Vocabulary } from './vocabulary.js'

function described(name: string, { steps, owner, name: own }: Named): HelpField {
  const field = owner.schema.values.get(own)
  const isRelation = owner.relations.has(own)
  const isCustom = Object.hasOwn(owner.options.filters ?? {}, own)
  const valueType = field?.type === 'bigint' ? 'number' : field?.type
  const values = [...Object.keys(owner.options.values?.[own] ?? {}), ...(owner.column(own)?.enum?.map(String) ?? [])]
  return {
    name,
    type: isRelation ? 'relation' : !field?.filterable && owner.texts.has(own) ? 'words' : (valueType ?? 'custom'),
    filterable: Boolean(field?.filterable || isRelation || isCustom || owner.texts.has(own)),
    sortable: Boolean(field?.sortable) && steps.length === 0,
    selectable: isRelation || isSelectable(owner, own),
    ...(values.length > 0 && { values }),
  }
}

/** The entity's names and aliases, and those of the entities one relation away. */
function fieldsOf(root: Vocabulary): HelpField[] {
  const namesIn = (scope: Vocabulary): string[] => [
    ...scope.names,
    ...aliasesOf(scope.options).flatMap(([alias]) => (typeof alias === 'string' ? alias : [])),
  ]
  const related = root.names.filter((name) => root.relations.has(name))
  const names = [
    ...namesIn(root),
    ...related.flatMap((name) => namesIn(root.child(name)).map((inner) => `${name}.${inner}`)),
  ]
  return [...new Set(names)].sort().flatMap((name) => {
    const [named] = root.find(name)
    return named ? described(name, named) : []
  })
}

export function helpOf(root: Vocabulary): SyntaxHelp {
  const fields = fieldsOf(root)
  const own = fields.filter(({ name }) => !name.includes('.'))
  const [sort, limit, offset, has, select] = (['sort', 'limit', 'offset', 'has', 'fields'] as const).map((keyword) =>
    namesOfKeyword(root, keyword).find((name) => root.find(name).length === 0),
  )
  const of = (type: HelpField['type']): HelpField | undefined =>
    own.find((field) => field.filterable && field.type === type && field.name !== 'id')
  const text = of('text')
  const [number, date, flag, relation] = (['number', 'date', 'boolean', 'relation'] as const).map(
    (type) => of(type)?.name,
  )
  const [first = 'one', second = first] = (text?.values ?? ['one', 'two']).map((value) =>
    /^\w+$/.test(value) ? value : JSON.stringify(value),
  )
  const sorted = own.find(({ sortable }) => sortable)?.name
  const selected = own.find(({ selectable }) => selectable)?.name
  const forms: [example: string | undefined, description: string][] = [
    ['red shoes', 'Has all these words'],
    ['"red shoes"', 'Has this phrase'],
    ['shoes -red', 'Lacks a word. "not" does the same, for any condition'],
    ['shoes (red or blue)', 'Has one of them'],
    [text && `${text.name}:${first},${second}`, 'Is one of these values'],
    [text && `${text.name}:*${first}*`, 'Contains a text. With one *, starts or ends with it'],
    [text && `${text.name}:null`, 'Has no value'],
    [number && `${number}:>10`, 'Compares, also with >=, <, <= and !='],
    [number && `${number}:10..50`, 'Is in a range'],
    [date && `${date}:2024-03`, 'Is in a year, a month, a day, an hour or a minute'],
    [date && `${date}:"last 7 days"`, 'Is recent. Also today, yesterday, this week, last month'],
    [flag && `${flag}:true`, 'Is true'],
    [relation && has && `${has}:${relation}`, 'Has a related row'],
    [relation && `${relation} > 2`, 'Has a number of related rows'],
    [sort && sorted && `${sort}:-${sorted}`, 'Sorts. The minus reverses the order'],
    [limit && `${limit}:10`, 'Gives at most so many rows'],
    [offset && `${offset}:10`, 'Skips so many rows'],
    [select && selected && `${select}:${selected}`, 'Gives only these fields'],
  ]
  return {
    fields,
    keywords: { fields: select, sort, limit, offset, has },
    forms: forms.flatMap(([example, description]) => (example ? { example, description } : [])),
  }
}
