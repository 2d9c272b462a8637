import { type Shape, shapeOf } from '@typeorm-scout/contract'

const WEIGHTS: Readonly<Record<string, number>> = {
  name: 10,
  title: 10,
  fullname: 10,
  displayname: 10,
  email: 8,
  username: 8,
  firstname: 7,
  lastname: 7,
  sku: 6,
  code: 6,
  description: 5,
  content: 5,
  body: 5,
  bio: 3,
  summary: 3,
  excerpt: 3,
  slug: 2,
}

const SECRET_ANYWHERE =
  /password|passwd|passphrase|passcode|secret|token|credential|(api|private|access|encryption|signing)key|(recovery|backup|reset|verification|confirmation|security|auth)code|cardnumber|creditcard/
const SECRET_WORD = /^(pwd|pass|salt|hash|hashed|digest|encrypted|otp|totp|pin|ssn|cvv|cvc|iban|jwt)$/

/** A field that could be picked without being declared. */
export interface Candidate extends Shape {
  readonly name: string
  /** A key, an enum or a UUID: something to filter by, not words to search. */
  readonly identifier: boolean
}

export interface AutomaticFields {
  readonly fields: Record<string, number>
  readonly filterable: string[]
  readonly sortable: string[]
}

function nameWords(name: string): string[] {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z\d]+/)
}

function looksSecret(name: string): boolean {
  const words = nameWords(name)
  return SECRET_ANYWHERE.test(words.join('')) || words.some((word) => SECRET_WORD.test(word))
}

/**
 * Picks fields by name and type. Of a table's texts, those with a well-known name are searched, or
 * all if there is none. A document that the application wrote has all its texts searched.
 */
export function automaticFields(all: readonly Candidate[], from: 'table' | 'document'): AutomaticFields {
  const candidates = all.filter(({ name }) => !looksSecret(name))
  const weight = ({ name }: Candidate): number | undefined => {
    const known = nameWords(name).join('')
    return Object.hasOwn(WEIGHTS, known) ? WEIGHTS[known] : undefined
  }
  const texts = candidates.filter((field) => field.type === 'text' && (!field.identifier || weight(field)))
  const wellKnown = texts.filter(weight)
  const searched = from === 'table' && wellKnown.length > 0 ? wellKnown : texts
  const values = candidates.filter((field) => field.type !== 'text' || field.identifier)
  return {
    fields: Object.fromEntries(searched.map((field) => [field.name, weight(field) ?? 1])),
    filterable: values.map(({ name }) => name),
    sortable: values.filter(({ list, type }) => !list && type !== 'geo').map(({ name }) => name),
  }
}

/** The dotted names of the values in a plain object, those that are null or empty among them. */
export function leafNames(value: unknown, path: readonly string[] = []): string[] {
  if (typeof value === 'function' || ArrayBuffer.isView(value)) return []
  const children = typeof value === 'object' && value !== null && !shapeOf(value) ? Object.entries(value) : []
  if (children.length === 0) return path.length > 0 ? [path.join('.')] : []
  if (path.length === 3) return []
  return [
    ...new Set(children.flatMap(([name, child]) => leafNames(child, Array.isArray(value) ? path : [...path, name]))),
  ]
}
