import { hasCode } from '@typeorm-scout/contract'
import { SearchRun } from './search-run.js'
import type { BuilderState } from './state.js'
import type { SearchTarget } from './target.js'

export type Work<T, R> = (run: SearchRun<T>) => Promise<R>

/** Runs a search on the first engine that answers, with the first algorithm that finds a row, and tells of it if it `isSearch` for rows. */
export async function execute<T, R>(
  own: SearchTarget,
  state: BuilderState,
  work: Work<T, R>,
  isSearch = true,
): Promise<R> {
  const started = performance.now()
  const { host } = own
  const drivers = [...(state.fallbacks?.drivers ?? []), ...(host?.fallbackDrivers ?? [])]
  const asked = drivers.length > 0 ? { ...state, fallbacks: { algorithms: [], drivers, ...state.fallbacks } } : state
  for (let target = own, next = 0; ; next++) {
    try {
      const { run, result } = await onEngine(target, asked, work)
      if (isSearch)
        host?.announce(() => ({
          entity: own.schema.index.entity,
          text: run.request.text?.text ?? '',
          fields: run.state.fields.map(({ name }) => name),
          ...run.answeredBy,
          ...run.outcome,
          milliseconds: performance.now() - started,
        }))
      return result
    } catch (error) {
      const driver = drivers[next]
      const isDown =
        hasCode(error, 'ENGINE_FAILED') || hasCode(error, 'INDEX_MISSING') || hasCode(error, 'INDEX_DAMAGED')
      if (!host || driver === undefined || !isDown) throw error
      host.report(error)
      target = await host.on(driver)
    }
  }
}

async function onEngine<T, R>(
  target: SearchTarget,
  state: BuilderState,
  work: Work<T, R>,
): Promise<{ run: SearchRun<T>; result: R }> {
  const others =
    state.fallbacks?.algorithms.filter(({ name }) => name === 'fuzzy' || target.capabilities.algorithms) ?? []
  for (let next = 0, asked = state; ; next++) {
    const run = await SearchRun.start<T>(target, asked)
    const result = await work(run)
    const algorithm = others[next]
    const { text } = run.request
    const isLoose = text?.match === 'all' || text?.match === 'any'
    if (!algorithm || !isLoose || (await run.findsAny())) return { run, result }
    asked = { ...state, algorithm }
  }
}
