import type { Builder, Scout } from '@typeorm-scout/core'
import type { KeyOf, SearchableTarget } from '@typeorm-scout/mapping'
import type { ImportOptions, ImportResult, VerifyOptions, VerifyResult } from '@typeorm-scout/sync'

type Rows<T> = Partial<T> | KeyOf<T> | readonly (Partial<T> | KeyOf<T>)[]

/** Scout's methods for one entity, as a repository has TypeORM's. */
export class Searcher<T extends object> {
  readonly #scout: Scout
  readonly #entity: SearchableTarget<T>

  constructor(scout: Scout, entity: SearchableTarget<T>) {
    // An entity that is not searchable stops the application as it starts, and not at its first search.
    scout.search(entity)
    this.#scout = scout
    this.#entity = entity
  }

  search(text?: string | null): Builder<T> {
    return this.#scout.search(this.#entity, text)
  }

  import(options?: ImportOptions): Promise<ImportResult> {
    return this.#scout.import(this.#entity, options)
  }

  flush(): Promise<void> {
    return this.#scout.flush(this.#entity)
  }

  searchable(rows: Rows<T>): Promise<void> {
    return this.#scout.searchable(this.#entity, rows)
  }

  unsearchable(rows: Rows<T>): Promise<void> {
    return this.#scout.unsearchable(this.#entity, rows)
  }

  verify(options?: VerifyOptions): Promise<VerifyResult<KeyOf<T>>> {
    return this.#scout.verify(this.#entity, options)
  }
}
