import { ConfigurationError, checkOptionNames, isWeight, show } from '@typeorm-scout/contract'

/** What Scout uses of a Keyv. */
export interface CacheStore {
  get(key: string): Promise<unknown>
  set(key: string, value: string, milliseconds?: number): Promise<unknown>
}

export interface CacheOptions {
  /** A Keyv, such as on Redis. The default keeps up to 32 MB in this process. */
  readonly store?: CacheStore | undefined
  /** For `cache()` without a number. The default is 60. */
  readonly seconds?: number | undefined
  /** Caches every search that does not say `cache(false)`. */
  readonly always?: boolean | undefined
}

export function checkCacheOptions(options: CacheOptions): CacheOptions {
  const invalid = (message: string): Error => new ConfigurationError('INVALID_CONFIGURATION', message)
  if (typeof options !== 'object' || options === null || 'get' in options)
    throw invalid(`cache is ${show(options)}. Give options, such as { store: new Keyv(), seconds: 60 }.`)
  checkOptionNames('The "cache" of createScout', options, ['store', 'seconds', 'always'])
  const { store, seconds = 1 } = options
  if (store !== undefined && (typeof store?.get !== 'function' || typeof store.set !== 'function'))
    throw invalid(`cache.store is ${show(store)}. Give a Keyv, or an object with its get and set.`)
  if (!isWeight(seconds)) throw invalid(`cache.seconds is ${show(seconds)}. Give a number above 0.`)
  return options
}
