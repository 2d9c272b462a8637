/** One value for the whole process, even if it has loaded both the ESM and the CommonJS build. */
export function processWide<T>(name: string, create: () => T): T {
  const holder = globalThis as Record<symbol, T | undefined>
  const key = Symbol.for(`typeorm-scout.${name}`)
  holder[key] ??= create()
  return holder[key]
}
