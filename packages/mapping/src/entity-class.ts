import type { EntitySchema } from 'typeorm'

/** An entity whose type is not known here. */
export type Row = Record<string, unknown>

export type EntityClass<T> = abstract new (...args: never[]) => T

/** An entity's class or its `EntitySchema`. */
export type SearchableTarget<T> = EntityClass<T> | EntitySchema<T>

export type EntityOf<Target> =
  Target extends EntityClass<infer T extends object>
    ? T
    : Target extends EntitySchema<infer T extends object>
      ? T
      : never

export function isSchema(target: unknown): target is EntitySchema {
  return typeof target === 'object' && target !== null && 'options' in target
}
