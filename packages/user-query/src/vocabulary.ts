import { choices, InvalidQueryError, messageOf, show } from '@typeorm-scout/contract'
import {
  type Column,
  columnShape,
  isToMany,
  type Relation,
  resolveRelations,
  type Schema,
  type ValueField,
} from '@typeorm-scout/mapping'
import type { Filter } from '@typeorm-scout/query'
import { placeOf } from '@typeorm-scout/sql'
import type { EntityMetadata } from 'typeorm'
import { type AnyQueryOptions, aliasesOf, BY_FIELD, invalidQueryOption, mergedOptions } from './options.js'
import type { QueriedEntity } from './queried-entity.js'

const LONGEST_NAME = 200

/** Something that a name stands for, in the entity at the end of some relations. */
export interface Named {
  readonly steps: readonly Vocabulary[]
  readonly owner: Vocabulary
  readonly name: string
}

/** Names match whatever their case, and with or without underscores. */
export function comparable(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, '')
}

function below(prefix: string, names: readonly string[] = []): string[] {
  return names.flatMap((name) => (name.startsWith(`${prefix}.`) ? name.slice(prefix.length + 1) : []))
}

function covers(outer: string, name: string): boolean {
  return name === outer || name.startsWith(`${outer}.`)
}

/** What users may name in one entity: the searched one, or one that a relation leads to. */
export class Vocabulary {
  readonly entity: string
  readonly metadata: EntityMetadata | undefined
  readonly options: AnyQueryOptions
  /** Its `values` are the entity's own, and those that a parent declares through the relation. */
  readonly schema: Schema
  /** The searched fields, and whether each is a list. */
  readonly texts: ReadonlyMap<string, boolean>
  readonly relations = new Map<string, Relation>()
  readonly parent: Vocabulary | undefined
  readonly relation: Relation | undefined
  /** Unset for a related entity of which only the parent's fields are declared. */
  readonly #declared: QueriedEntity | undefined
  readonly #root: QueriedEntity
  readonly #names = new Map<string, string>()
  readonly #children = new Map<string, Vocabulary>()

  constructor(
    root: QueriedEntity,
    options: AnyQueryOptions | undefined,
    via?: { parent: Vocabulary; relation: Relation },
  ) {
    const { parent, relation } = via ?? {}
    const path = relation?.propertyPath ?? ''
    const isListed = parent?.options.relations?.some((name) => covers(path, name))
    const declared = !relation ? root : isListed ? root.related?.(relation.inverseEntityMetadata) : undefined
    this.#root = root
    this.#declared = declared
    this.parent = parent
    this.relation = relation
    this.metadata = relation?.inverseEntityMetadata ?? root.metadata
    this.entity = this.metadata?.name ?? root.schema.index.entity
    this.options = mergedOptions(declared?.query, options)

    const values = new Map(declared?.schema.values)
    const texts = new Map(declared?.schema.index.textFields.map(({ name, list }) => [name, list]))
    const inherited = (names: Iterable<string>): string[] =>
      below(path, [...names]).filter((name) => parent?.place(`${path}.${name}`))
    for (const name of inherited(parent?.texts.keys() ?? [])) texts.set(name, texts.get(name) ?? this.#isList(name))
    for (const name of inherited(parent?.schema.values.keys() ?? [])) {
      const field = parent?.schema.values.get(`${path}.${name}`) as ValueField
      if (field.filterable && !values.get(name)?.filterable)
        values.set(name, { ...field, name, list: this.#isList(name) })
    }
    this.texts = texts
    this.schema = { values, index: { ...root.schema.index, entity: this.entity } }

    const fields = [
      ...texts.keys(),
      ...[...values.values()].flatMap((field) => (field.filterable || field.sortable ? field.name : [])),
    ]
    const reached = [
      ...fields.filter((name) => texts.has(name) || values.get(name)?.filterable).filter((name) => this.place(name)),
      ...(this.options.relations ?? []),
    ]
    for (const each of this.metadata?.relations ?? [])
      if (reached.some((name) => covers(each.propertyPath, name))) this.relations.set(each.propertyPath, each)
    const names = [...Object.keys(this.options.filters ?? {}), ...this.relations.keys(), ...fields]
    for (const name of names) this.#names.set(comparable(name), name)
    for (const name of names) this.#names.set(name, name)
  }

  /** The relations from the searched entity to this one, with a dot after each. */
  get prefix(): string {
    return this.parent ? `${this.parent.prefix}${this.relation?.propertyPath}.` : ''
  }

  get depth(): number {
    return this.parent ? this.parent.depth + 1 : 0
  }

  /** Where a bare word is looked for. Undefined for all the searched fields. */
  get wordFields(): readonly string[] | undefined {
    if (!this.parent) return this.options.wordFields
    const filterable = [...this.schema.values.values()].filter((field) => field.filterable && field.type === 'text')
    const own =
      this.options.wordFields ?? (this.texts.size > 0 ? [...this.texts.keys()] : filterable.map(({ name }) => name))
    return own.filter((name) => this.parent?.allows(`${this.relation?.propertyPath}.${name}`))
  }

  /** The declared names that users may write. */
  get names(): string[] {
    return [...new Set(this.#names.values())].filter((name) => this.allows(name))
  }

  allows(name: string): boolean {
    const { only, except = [] } = this.options
    const isLeftOut =
      except.some((each) => covers(each, name)) ||
      only?.some((each) => covers(each, name) || covers(name, each)) === false
    return !isLeftOut && (this.parent?.allows(`${this.relation?.propertyPath}.${name}`) ?? true)
  }

  /** Where SQL can read a field, if it can. */
  place(name: string): ReturnType<typeof placeOf> {
    return this.#declared?.computedFields?.includes(name) ? undefined : this.metadata && placeOf(this.metadata, name)
  }

  column(name: string): Column | undefined {
    const place = this.place(name)
    return place?.json || place?.columns.length !== 1 ? undefined : place.columns[0]
  }

  /** The default scopes of a related entity, as they are now. */
  restriction(): Filter | undefined {
    return this.parent && this.#declared?.defaultFilter?.()
  }

  child(name: string): Vocabulary {
    const known = this.#children.get(name)
    if (known) return known
    const { limits, relations } = this.options
    const most = limits?.relations ?? 4
    if (this.depth >= most)
      throw new InvalidQueryError(
        'LIMIT_EXCEEDED',
        `The query goes through more than ${most} relations in a row. Shorten the path.`,
      )
    const own = (byName: Readonly<Record<string, unknown>> = {}): object =>
      Object.fromEntries(below(name, Object.keys(byName)).map((field) => [field, byName[`${name}.${field}`]]))
    const handedDown = {
      limits: { relations: most },
      relations: below(name, relations),
      ...Object.fromEntries(BY_FIELD.map((option) => [option, own(this.options[option])])),
    }
    const child = new Vocabulary(this.#root, handedDown, {
      parent: this,
      relation: this.relations.get(name) as Relation,
    })
    this.#children.set(name, child)
    return child
  }

  /** Several meanings are alternatives. What the application itself wrote is `trusted`, and not bound by `only` and `except`. */
  find(typed: string, trusted = false): Named[] {
    if (typed.length > LONGEST_NAME) return []
    return this.#aliased(typed, trusted) ?? this.#unaliased(typed, trusted)
  }

  unknown(verb: string, name: string, wanted: (name: string) => boolean, option: string): InvalidQueryError {
    const dot = name.indexOf('.')
    const first = dot > 0 ? this.find(name.slice(0, dot))[0] : undefined
    if (verb !== 'sort' && first?.owner.relations.has(first.name))
      return first.owner.child(first.name).unknown(verb, name.slice(dot + 1), () => true, option)
    const aliases = aliasesOf(this.options).flatMap(([alias]) =>
      typeof alias === 'string' && this.find(alias).length > 0 ? alias : [],
    )
    const known = [...new Set([...this.names, ...aliases])].filter(wanted)
    return new InvalidQueryError(
      'UNKNOWN_FIELD',
      `Cannot ${verb} ${this.entity} by ${show(name)}. ${choices(name, option, known)}`,
    )
  }

  /** Throws for an option that names something undeclared, which would otherwise do nothing. */
  check(): this {
    const { relations = [], only = [], except = [], wordFields = [] } = this.options
    for (const name of relations) {
      try {
        if (this.metadata) resolveRelations(this.metadata, name)
        else throw new Error('An array has none.')
      } catch (error) {
        throw invalidQueryOption(`"relations" names ${show(name)}. ${messageOf(error)}`)
      }
    }
    const named = {
      only,
      except,
      aliases: aliasesOf(this.options).flatMap(([, fields]) => fields),
      ...Object.fromEntries(BY_FIELD.map((option) => [option, Object.keys(this.options[option] ?? {})])),
    }
    const declared = [...new Set(this.#names.values())]
    const isDeclared = (name: string): boolean =>
      declared.some((each) => covers(name, each)) ||
      this.#unaliased(name, true).some((each) => each.owner.prefix + each.name === name)
    for (const [option, names] of Object.entries(named)) {
      const missing = names.find((name) => !isDeclared(name))
      if (missing !== undefined)
        throw invalidQueryOption(
          `"${option}" of ${this.entity} names ${show(missing)}, which is not declared. ${choices(missing, 'Declared', declared)}`,
        )
    }
    const unsearched = wordFields.find((name) => !this.texts.has(name))
    if (unsearched === undefined) return this
    throw invalidQueryOption(
      `"wordFields" of ${this.entity} names ${show(unsearched)}. ${choices(unsearched, 'Searched fields', this.texts.keys())}`,
    )
  }

  #isList(name: string): boolean {
    const place = this.metadata && placeOf(this.metadata, name)
    return Boolean(
      place?.hops.some(({ toMany }) => toMany) || place?.columns.some((column) => columnShape(column)?.list),
    )
  }

  #aliased(typed: string, trusted: boolean): Named[] | undefined {
    const wanted = comparable(typed)
    const alias = aliasesOf(this.options).find(([name]) =>
      typeof name === 'string' ? comparable(name) === wanted : typed.search(name) >= 0,
    )
    return alias && !trusted ? [alias[1]].flat().flatMap((name) => this.#unaliased(name, trusted)) : undefined
  }

  #own(typed: string, trusted: boolean): Named[] {
    const name = this.#names.get(typed) ?? this.#names.get(comparable(typed))
    return name !== undefined && (trusted || this.allows(name)) ? [{ steps: [], owner: this, name }] : []
  }

  #unaliased(typed: string, trusted: boolean): Named[] {
    const own = this.#own(typed, trusted)
    const name = own[0]?.name
    // Of a declared path, only one through a to-many relation needs to be told from its rows.
    const place = name === undefined ? undefined : this.place(name)
    const isCustom = name !== undefined && !trusted && Object.hasOwn(this.options.filters ?? {}, name)
    if (name !== undefined && (isCustom || !place?.hops.some(({ toMany }) => toMany))) return own
    for (const { index } of typed.matchAll(/\./g)) {
      const start = typed.slice(0, index)
      const through = (this.#aliased(start, trusted) ?? this.#own(start, trusted)).filter(({ owner, name }) =>
        owner.relations.has(name),
      )
      if (through.length === 0) continue
      return through.flatMap(({ steps, owner, name }) => {
        const child = owner.child(name)
        return child
          .find(typed.slice(index + 1), trusted)
          .map((inner) => ({ ...inner, steps: [...steps, child, ...inner.steps] }))
      })
    }
    return own
  }

  get toMany(): boolean {
    return this.relation !== undefined && isToMany(this.relation)
  }
}
