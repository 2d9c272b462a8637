import { InvalidQueryError, invalidArgument, toScalar } from '@typeorm-scout/contract'
import type { ValueField } from '@typeorm-scout/mapping'
import { type Filter, not } from '@typeorm-scout/query'
import { COUNT, type Criterion, EVERY_ROW, either, joined, opposite, type Related } from './criteria.js'
import { Dates } from './dates.js'
import { FieldTests, mapped, type Test, validated } from './field-tests.js'
import type { Named, Vocabulary } from './vocabulary.js'

const COUNT_FIELD: ValueField = {
  name: COUNT,
  type: 'number',
  list: false,
  sortable: false,
  filterable: true,
  toStored: (value) => value,
  fromStored: (value) => value,
}

/** A criterion on the row at the end of some relations. With `equalities`, that row is shared with neighbouring paths. */
export function through(steps: readonly Vocabulary[], inner: Criterion, equalities?: readonly string[]): Criterion {
  return steps.reduceRight<Criterion>((where, rows) => ({ type: 'related', rows, where, equalities }), inner)
}

function standsAlone({ owner, name }: Named): boolean {
  const field = owner.schema.values.get(name)
  if (!field?.filterable && !owner.relations.has(name)) return false
  const isListed = owner.options.relations?.some((each) => each === name || each.startsWith(`${name}.`))
  return owner.options.bare?.[name] ?? Boolean(field?.type === 'boolean' || field?.type === 'date' || isListed)
}

function filtering(filter: Filter): Criterion {
  return { type: 'filter', filter }
}

/** Makes the criteria for single words and tests, once it is known what their names stand for. */
export class Leaves {
  readonly #root: Vocabulary
  readonly #dates: Dates

  constructor(root: Vocabulary) {
    this.#root = root
    this.#dates = new Dates(root.options)
  }

  words(scope: Vocabulary, text: string, phrase: boolean, fields = scope.wordFields): Criterion {
    if (text.trim() === '' || (text === '*' && !phrase)) return EVERY_ROW
    return { type: 'words', text, phrase, fields: this.#searched(scope, fields) }
  }

  /** A word on its own, which tests a field or a relation if it names one that may stand alone. */
  term(scope: Vocabulary, text: string, named: readonly Named[]): Criterion {
    const found = named.filter(standsAlone)
    return found.length > 0 ? either(found.map((meaning) => this.present(meaning))) : this.words(scope, text, false)
  }

  /** A test on the field `*`. */
  anyField(scope: Vocabulary, { operator, values }: Test, fields = scope.wordFields): Criterion {
    const isText = operator === '=' || operator === 'contains' || operator === 'startsWith' || operator === 'endsWith'
    const parts = values.map((value): Criterion => {
      if (!isText || value === null)
        throw invalidArgument(
          `${fields?.length === 1 ? `"${fields[0]}"` : 'That field'} is searched for words, and cannot be compared. Give it a word, or a pattern such as *word*.`,
        )
      return {
        type: 'text',
        operator: operator === '=' ? 'equals' : operator,
        value,
        fields: this.#searched(scope, fields),
      }
    })
    return either(parts)
  }

  /** That a boolean is true, a relation has a row, or another field is not null. */
  present(meaning: Named): Criterion {
    const isBoolean = meaning.owner.schema.values.get(meaning.name)?.type === 'boolean'
    if (!isBoolean) return this.#notNull(meaning)
    return this.#placed(meaning, true, (_, field) => filtering({ type: 'compare', field, operator: '=', value: true }))
  }

  /** A test for a custom filter: with its values mapped and, where the name has no type, validated as texts. */
  prepared(meaning: Named, { operator, values: typed }: Test): Test {
    const { owner, name } = meaning
    const values = mapped(owner, name, typed)
    const field = owner.schema.values.get(name)
    if (field?.filterable) {
      const tests = this.#tests(owner, field)
      tests.checkList(values)
      tests.checkEach(values)
      return { operator, values }
    }
    validated(owner, 'validateList', name, values)
    return { operator, values: values.map((value) => value && String(validated(owner, 'validate', name, value))) }
  }

  test(meaning: Named, test: Test): Criterion {
    const { operator, values } = this.prepared(meaning, test)
    const texts = values.filter((value) => value !== null)
    const hasNull = texts.length < values.length
    if (hasNull && operator !== '=')
      throw invalidArgument(`Null has no order and no parts. Write ${meaning.name}:null.`)
    if (operator === 'all')
      return joined(
        'and',
        texts.map((text) => this.#texts(meaning, '=', [text])),
      )
    const parts = texts.length > 0 || !hasNull ? [this.#texts(meaning, operator, texts)] : []
    return either(hasNull ? [...parts, opposite(this.#notNull(meaning))] : parts)
  }

  count(rows: Vocabulary, { operator, values }: Test): Filter {
    const name = rows.relation?.propertyPath
    if (operator === 'all' || values.some((value) => !/^[\d\s.~*–-]+$/.test(String(value))))
      throw invalidArgument(
        `"${name}" is a relation. Compare it with a number of rows, or name a field, as in ${name}.id:1.`,
      )
    return new FieldTests(rows, COUNT_FIELD, this.#dates, false).filter(operator, values.map(String))
  }

  #tests(owner: Vocabulary, field: ValueField): FieldTests {
    return new FieldTests(owner, field, this.#dates, this.#root.options.loose === true)
  }

  #searched(scope: Vocabulary, fields: readonly string[] | undefined): readonly string[] | undefined {
    if (fields?.length !== 0) return fields
    throw new InvalidQueryError(
      'UNKNOWN_FIELD',
      `${scope.entity} has no field to look for words in. Test a field of it, or count its rows.`,
    )
  }

  #notNull(meaning: Named): Criterion {
    const { steps, owner, name } = meaning
    if (owner.relations.has(name)) return through([...steps, owner.child(name)], EVERY_ROW)
    return this.#placed(meaning, false, (scope, field) =>
      scope.schema.values.get(field)?.filterable
        ? filtering(not({ type: 'null', field }))
        : this.#searchedOnly(scope, field, { operator: 'contains', values: [''] }),
    )
  }

  #texts(meaning: Named, operator: Exclude<Test['operator'], 'all'>, values: readonly string[]): Criterion {
    const { steps, owner, name } = meaning
    if (owner.relations.has(name)) return through(steps, this.#relation(owner.child(name), { operator, values }))
    return this.#placed(meaning, operator === '=', (scope, path) => {
      const field = scope.schema.values.get(path)
      return field?.filterable
        ? filtering(this.#tests(scope, field).filter(operator, values))
        : this.#searchedOnly(scope, path, { operator, values })
    })
  }

  #searchedOnly(scope: Vocabulary, field: string, test: Test): Criterion {
    if (!scope.texts.has(field)) {
      const canFilter = (name: string): boolean =>
        Boolean(scope.schema.values.get(name)?.filterable || scope.texts.has(name) || scope.relations.has(name))
      throw Object.hasOwn(scope.options.filters ?? {}, field)
        ? invalidArgument(`"${field}" does not take this operator or value.`)
        : scope.unknown('filter', field, canFilter, 'Fields')
    }
    if (test.operator !== '=' || this.#root.options.loose)
      return this.anyField(scope, { ...test, operator: test.operator === '=' ? 'contains' : test.operator }, [field])
    return either(test.values.map((text) => this.words(scope, String(text), /\s/.test(String(text)), [field])))
  }

  /** `comments > 3` counts, `comments:great` looks for a word, and `author:7` is a key. */
  #relation(
    rows: Vocabulary,
    { operator, values }: { operator: Test['operator']; values: readonly string[] },
  ): Criterion {
    const related = (where: Criterion): Related => ({ type: 'related', rows, where })
    if (operator === 'contains' || operator === 'startsWith' || operator === 'endsWith')
      return related(this.anyField(rows, { operator, values }))
    if (operator !== '=' || (rows.toMany && values.every((value) => /^[\d.~*–-]+$/.test(value))))
      return { ...related(EVERY_ROW), count: this.count(rows, { operator, values }) }
    const [column, other] = rows.metadata?.primaryColumns ?? []
    const key =
      other || rows.toMany || !rows.allows(column?.propertyPath ?? '')
        ? undefined
        : rows.schema.values.get(column?.propertyPath ?? '')
    const isKey = (value: string): boolean =>
      key?.type === 'text' ? /^[\da-f]{8}-[\da-f-]{27}$/i.test(value) : toScalar('bigint', value) !== undefined
    const parts = values.map((value) =>
      key?.filterable && isKey(value)
        ? filtering(this.#tests(rows, key).filter('=', [value]))
        : /\s/.test(value)
          ? this.words(rows, value, true)
          : this.term(rows, value, rows.find(value)),
    )
    return related(either(parts))
  }

  /** Makes a test at the end of its relations, and again on the index if that has the whole path. */
  #placed(
    { steps, owner, name }: Named,
    isEquality: boolean,
    make: (scope: Vocabulary, field: string) => Criterion,
  ): Criterion {
    const root = this.#root
    const path = owner.prefix + name
    const criterion = through(steps, make(owner, name), isEquality ? [path] : [])
    if (criterion.type !== 'related' || steps[0]?.parent !== root) return criterion
    const isFilter = Boolean(owner.schema.values.get(name)?.filterable)
    const isIndexed = isFilter ? root.schema.values.get(path)?.filterable : root.texts.has(path)
    return isIndexed ? { ...criterion, indexed: make(root, path) } : criterion
  }
}
