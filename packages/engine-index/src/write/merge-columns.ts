import type { ValueFieldDefinition } from '@typeorm-scout/contract'
import { compareScalars, type Scalar } from '@typeorm-scout/query'
import { unsignedArray } from '../format/bytes.js'
import { type Column, encodeColumn, isList, isTextual } from '../format/column.js'
import { distinctNumbers } from '../format/column-writer.js'
import type { Pacer } from './pacer.js'

interface ColumnSource {
  readonly column: Column
  /** Each document's new number, or -1. */
  readonly numbers: Int32Array
}

/** A source's new ordinal for each old one. Until it is worked out, 1 for a value that a live document has. */
interface Mapping extends ColumnSource {
  readonly ordinals: Uint32Array
}

/** One column of the live documents of several. Their values are in order already, so none is looked up. */
export async function mergeColumns(
  field: ValueFieldDefinition,
  sources: readonly ColumnSource[],
  pacer: Pacer,
): Promise<Uint8Array> {
  let [docs, elements] = [0, 0]
  const mappings = sources.map(({ column, numbers }): Mapping => {
    const ordinals = new Uint32Array(column.size + 1)
    for (let doc = 0; doc < numbers.length; doc++) {
      if (numbers[doc]! < 0) continue
      docs++
      const end = column.bounds?.[doc + 1] ?? doc + 1
      for (let at = column.bounds?.[doc] ?? doc; at < end; at++, elements++) ordinals[column.ordinals[at]!] = 1
    }
    ordinals[0] = 0
    return { column, numbers, ordinals }
  })
  await pacer.rest()
  const values = await (isTextual(field) ? mergeTexts : mergeNumbers)(mappings, pacer)
  await pacer.rest()

  const merged = unsignedArray(elements, values.length)
  const bounds = new Uint32Array(isList(field) ? docs + 1 : 0)
  let next = 0
  for (const { column, numbers, ordinals } of mappings) {
    for (let doc = 0; doc < numbers.length; doc++) {
      if (numbers[doc]! < 0) continue
      const end = column.bounds?.[doc + 1] ?? doc + 1
      for (let at = column.bounds?.[doc] ?? doc; at < end; at++) merged[next++] = ordinals[column.ordinals[at]!]!
      if (column.bounds) bounds[numbers[doc]! + 1] = next
    }
    await pacer.rest()
  }
  return encodeColumn(merged, bounds, values)
}

async function mergeNumbers(mappings: readonly Mapping[], pacer: Pacer): Promise<Float64Array> {
  const all = new Float64Array(mappings.reduce((sum, { column }) => sum + column.size, 0))
  let count = 0
  for (const { column, ordinals } of mappings)
    for (let old = 1; old < ordinals.length; old++) if (ordinals[old]) all[count++] = Number(column.valueAt(old))
  await pacer.rest(true)
  const values = distinctNumbers(all.subarray(0, count))
  for (const { column, ordinals } of mappings) {
    await pacer.rest()
    for (let old = 1, place = 0; old < ordinals.length; old++) {
      if (!ordinals[old]) continue
      const value = Number(column.valueAt(old))
      while (values[place]! < value) place++
      ordinals[old] = place + 1
    }
  }
  return values
}

async function mergeTexts(mappings: readonly Mapping[], pacer: Pacer): Promise<string[]> {
  const headOf = ({ column, ordinals }: Mapping, after: number): { old: number; value: Scalar } | undefined => {
    const old = ordinals.indexOf(1, after + 1)
    return old < 0 ? undefined : { old, value: column.valueAt(old) }
  }
  const heads = mappings.map((mapping) => headOf(mapping, 0))
  const values: string[] = []
  for (;;) {
    if (values.length % 256 === 0 && pacer.due) await pacer.rest()
    let least: Scalar | undefined
    for (const head of heads)
      if (head && (least === undefined || compareScalars(head.value, least) < 0)) least = head.value
    if (least === undefined) return values
    values.push(String(least))
    for (let i = 0; i < heads.length; i++) {
      const head = heads[i]
      if (head?.value !== least) continue
      mappings[i]!.ordinals[head.old] = values.length
      heads[i] = headOf(mappings[i]!, head.old)
    }
  }
}
