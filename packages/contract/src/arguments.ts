import { ConfigurationError, choices, InvalidQueryError, show } from './errors.js'
import { toScalar } from './values.js'

export function invalidArgument(message: string): InvalidQueryError {
  return new InvalidQueryError('INVALID_VALUE', message)
}

export function invalidOption(message: string, cause?: unknown): ConfigurationError {
  return new ConfigurationError('INVALID_CONFIGURATION', message, { cause })
}

/** Refuses option names that nothing reads, since a misspelt one would silently do nothing. */
export function checkOptionNames(owner: string, options: object, known: readonly string[]): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name))
  if (unknown === undefined) return
  throw new ConfigurationError(
    'INVALID_CONFIGURATION',
    `${owner} has no option "${unknown}". ${choices(unknown, 'Options', known)}`,
  )
}

/** A whole number, also as the text that a URL gives. */
export function wholeNumber(name: string, value: unknown, least: number, most = Number.MAX_SAFE_INTEGER): number {
  const number = toScalar('number', value)
  if (typeof number !== 'number' || !Number.isInteger(number) || number < least) {
    throw invalidArgument(`${name} is ${show(value)}. Give a whole number, ${least} or more.`)
  }
  if (number > most) throw new InvalidQueryError('LIMIT_EXCEEDED', `${name} is ${number}. The most is ${most}.`)
  return number
}

export function isWeight(weight: unknown): weight is number {
  return typeof weight === 'number' && weight > 0 && Number.isFinite(weight)
}
