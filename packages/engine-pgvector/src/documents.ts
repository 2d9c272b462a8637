import { pointOf, type SearchDocument, scalarsOf, type ValueFieldDefinition } from '@typeorm-scout/contract'
import type { Scalar } from '@typeorm-scout/query'
import { fold } from '@typeorm-scout/text'

/** PostgreSQL takes no NUL in a text. */
export function storable(text: string): string {
  return text.replaceAll('\0', '\uffff')
}

/** A jsonb number is exact at any size. One past a double's range stands for infinity, and reads back as it. */
export function jsonOf(value: Scalar): string {
  if (typeof value === 'string') return JSON.stringify(storable(value))
  return typeof value === 'number' && !Number.isFinite(value) ? `${Math.sign(value)}e400` : String(value)
}

/** Where a text is kept without case or accents. */
export function foldedName(field: string): string {
  return `~${field}`
}

/** A document's values as JSON, without those that are null. */
export function fieldsOf(fields: readonly ValueFieldDefinition[], { values }: SearchDocument): string {
  const members = fields.flatMap(({ name, type, list }) => {
    const point = pointOf(values[name])
    const scalars = point ? [point.lat, point.lng] : [...new Set(scalarsOf(values[name]))]
    if (scalars.length === 0) return []
    const member = (key: string, items: readonly Scalar[]): string => {
      const json = items.map(jsonOf).join()
      return `${JSON.stringify(key)}:${list || point ? `[${json}]` : json}`
    }
    return [
      member(name, scalars),
      ...(type === 'text'
        ? [
            member(
              foldedName(name),
              scalars.map((each) => fold(String(each))),
            ),
          ]
        : []),
    ]
  })
  return `{${members.join()}}`
}

export function scalarOf({ type }: ValueFieldDefinition, text: string): Scalar {
  return type === 'text' ? text : type === 'bigint' ? BigInt(text) : type === 'boolean' ? text === 'true' : Number(text)
}
