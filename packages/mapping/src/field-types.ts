type Leaf = string | number | bigint | boolean | Date | Uint8Array
type Method = (...args: never[]) => unknown

/** A property's type without its null, its promise (a lazy relation) and its list. */
type Inner<V> = [V] extends [never]
  ? never
  : NonNullable<Awaited<V>> extends readonly (infer E)[]
    ? NonNullable<E>
    : NonNullable<Awaited<V>>

// Paths are spelled out to two steps, and one pattern stands for all that are longer. With three,
// a densely related model takes minutes to compile.
type Paths<T, Steps extends unknown[] = []> = Steps['length'] extends 2
  ? never
  : { [K in keyof T & string]-?: PathsFrom<K, T[K], Steps> }[keyof T & string]

type LongPath = `${string}.${string}.${string}`

type PathsFrom<K extends string, V, Steps extends unknown[]> = unknown extends V
  ? K | `${K}.${string}`
  : NonNullable<V> extends Method
    ? never
    : Inner<V> extends Leaf
      ? K
      : K | `${K}.${Paths<Inner<V>, [...Steps, unknown]>}`

type At<T, P extends string> = P extends keyof T
  ? T[P]
  : P extends `${infer Head}.${infer Rest}`
    ? Head extends keyof T
      ? unknown extends T[Head]
        ? unknown
        : NonNullable<Awaited<T[Head]>> extends readonly unknown[]
          ? Inner<At<Inner<T[Head]>, Rest>>[]
          : At<Inner<T[Head]>, Rest>
      : never
    : never

type Computed<T> = T extends { toSearchableArray(): infer Document } ? Awaited<Document> : Record<never, never>

type PropertyAt<T, P extends string> = [At<Computed<T>, P>] extends [never]
  ? At<T, P>
  : unknown extends At<Computed<T>, P>
    ? [At<T, P>] extends [never]
      ? unknown
      : At<T, P>
    : At<Computed<T>, P>

/** A property of the entity, a dotted path into it, or a key of its `toSearchableArray()`. */
export type FieldOf<T> = Paths<T> | Paths<Computed<T>> | LongPath

/** One value of a field: for a list, one element. */
export type ValueOf<T, P extends string> = unknown extends PropertyAt<T, P> ? unknown : Inner<PropertyAt<T, P>>

/** What a field can be compared with. A date can also be ISO text. */
export type InputOf<T, P extends string> = [ValueOf<T, P>] extends [never]
  ? never
  : ValueOf<T, P> extends Date
    ? Date | string
    : ValueOf<T, P>

/** TypeORM gives decimals, bigints and days as strings, so a string's bound may be a number or a `Date`. */
export type BoundOf<T, P extends string> =
  string extends ValueOf<T, P> ? ValueOf<T, P> | number | bigint | Date : InputOf<T, P>

/** The highlighted HTML of each field: a list for a list field. */
export type Highlights<T> = {
  readonly [P in FieldOf<T>]?: NonNullable<PropertyAt<T, P>> extends readonly unknown[] ? string[] : string
}

/** The type of `id`. With another key, name it: `keys<{ tenantId: number; code: string }>()`. */
export type KeyOf<T> = T extends { id: infer Id } ? Id : unknown
