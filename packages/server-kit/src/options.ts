import {
  type ConfigurationError,
  checkOptionNames,
  type EngineContext,
  type IndexDefinition,
  invalidOption,
  show,
} from '@typeorm-scout/contract'

/** `counts` has the least value of each option that is a whole number. `timeout` and `retries` are always among them. */
export function checkEngineOptions(
  owner: string,
  options: object,
  names: readonly string[],
  counts: Readonly<Record<string, number>>,
): void {
  const least = new Map(Object.entries({ ...counts, timeout: 1, retries: 0 }))
  checkOptionNames(owner, options, [...names, ...least.keys()])
  for (const [name, value] of Object.entries(options)) {
    const bound = least.get(name)
    // A timer cannot be set for longer.
    if (bound !== undefined && value !== undefined && !(Number.isInteger(value) && value >= bound && value < 2 ** 31))
      throw invalidOption(`${name} is ${show(value)}. Give a whole number, ${bound} or more.`)
  }
}

/** An option, or else a variable, without stray spaces. Blank counts as unset. */
export function settingOf(option: string | undefined, env: EngineContext['env'], variable: string): string | undefined {
  return (option ?? env[variable])?.trim() || undefined
}

/** The items of an option or a variable that takes a list, or commas. */
export function itemsOf(list: string | readonly string[] | undefined): string[] {
  return [list ?? '']
    .flat()
    .flatMap((items) => items.split(','))
    .map((item) => item.trim())
    .filter(Boolean)
}

/** The text is never shown, since it may hold a password. */
export function serverUrl(text: string, variable: string, port: number): URL {
  const complete = text.includes('://') ? text : `http://${text}`
  if (/^https?:/i.test(complete) && URL.canParse(complete)) return new URL(complete)
  throw invalidOption(`${variable} is not an http or https URL. Write it as https://host:${port}.`)
}

export async function loadClient<T>(driver: string, name: string, load: () => Promise<T>): Promise<T> {
  try {
    return await load()
  } catch (cause) {
    throw invalidOption(`The ${driver} driver needs its client. Run: npm install ${name}`, cause)
  }
}

export function missingSearchKey(driver: string, variable: string): ConfigurationError {
  return invalidOption(
    `searchToken() signs with a key that can only search. Set ${variable}, or the "searchKey" option of the ${driver} driver.`,
  )
}

/** The entry for an index in an option that goes by the name of the entity, in any case. */
export function forEntity<T>(option: Readonly<Record<string, T>> | undefined, index: IndexDefinition): T | undefined {
  return Object.entries(option ?? {}).find(([name]) => name.toLowerCase() === index.entity.toLowerCase())?.[1]
}
