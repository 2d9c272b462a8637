import {
  type IndexDefinition,
  type IndexGuard,
  isReplacement,
  type Owners,
  type StoringEngine,
} from '@typeorm-scout/contract'

/** The engine, with each use of an index passed through that index's guard. */
export function guarded(engine: StoringEngine, marks: Pick<Owners, 'markOf' | 'mark'>): StoringEngine {
  const { updateSettings, nearest } = engine
  const guards = new Map<string, IndexGuard>()
  // A replacement is its live index's owner's. `within()` names another index on purpose.
  const guardOf = (index: IndexDefinition): IndexGuard | undefined =>
    guards.get(isReplacement(index) ? index.liveName : index.name)
  const change = (index: IndexDefinition, work: () => Promise<void>, creates = false): Promise<void> =>
    guardOf(index)?.change(work, creates) ?? work()

  return {
    ...engine,
    owners: { ...marks, search: engine.search, guard: ({ name }, guard) => void guards.set(name, guard) },
    upsert: (index, documents) => change(index, () => engine.upsert(index, documents)),
    remove: (index, keys) => change(index, () => engine.remove(index, keys)),
    createIndex: (index) => change(index, () => engine.createIndex(index), !isReplacement(index)),
    deleteIndex: (index) => change(index, () => engine.deleteIndex(index)),
    replaceIndex: (index, replacement) => change(index, () => engine.replaceIndex(index, replacement), true),
    ...(updateSettings && { updateSettings: (index) => change(index, () => updateSettings(index)) }),
    async search(index, request, signal) {
      await guardOf(index)?.beforeSearch(signal)
      return engine.search(index, request, signal)
    },
    ...(nearest && {
      async nearest(index, request, signal) {
        await guardOf(index)?.beforeSearch(signal)
        return nearest(index, request, signal)
      },
    }),
    ...(engine.searchToken && { searchToken: tokenMaker(engine.searchToken, guardOf) }),
  }
}

function tokenMaker(
  searchToken: NonNullable<StoringEngine['searchToken']>,
  guardOf: (index: IndexDefinition) => IndexGuard | undefined,
): typeof searchToken {
  return async (index, filter, expiresAt) => {
    await guardOf(index)?.beforeSearch(undefined)
    return searchToken(index, filter, expiresAt)
  }
}
