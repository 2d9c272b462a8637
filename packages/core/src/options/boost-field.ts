import { choices, show } from '@typeorm-scout/contract'
import type { Schema } from '@typeorm-scout/mapping'

export function boostField({ values, index }: Schema, name: unknown, fail: (problem: string) => Error): string {
  const numbers = [...values.values()].flatMap((each) =>
    each.sortable && (each.type === 'number' || each.type === 'bigint') ? each.name : [],
  )
  const field = numbers.find((each) => each === name)
  if (field !== undefined) return field
  throw fail(
    `"boostBy" needs a number of ${index.entity} that is in "sortable", and ${show(name)} is none. ${choices(name, 'Sortable numbers', numbers)}`,
  )
}
