import { hasCode, type ScoutErrorCode } from '@typeorm-scout/contract'

/** A request that is at fault. Its message goes to the client. */
export class Refusal extends Error {
  readonly status: number
  readonly code: string
  /** An index into a search string. */
  readonly position: number | undefined

  constructor(status: number, code: string, message: string, position?: number) {
    super(message)
    this.status = status
    this.code = code
    this.position = position
  }
}

export function invalid(message: string): Refusal {
  return new Refusal(400, 'INVALID_VALUE', message)
}

export function tooMuch(message: string): Refusal {
  return new Refusal(400, 'LIMIT_EXCEEDED', message)
}

/** The refusal for a Scout error that has one of these codes. */
export function refusalOf(error: unknown, codes: readonly ScoutErrorCode[]): Refusal | undefined {
  const code = codes.find((each) => hasCode(error, each))
  if (!code) return undefined
  const { reason, message, position } = error as { reason?: string; message: string; position?: number }
  return new Refusal(400, code, reason ?? message, position)
}

/** Applies what the client asked for. The same errors from the application's own code are the server's fault, and stay hidden. */
export function fromClient<T>(apply: () => T): T {
  try {
    return apply()
  } catch (error) {
    throw refusalOf(error, ['INVALID_SYNTAX', 'INVALID_VALUE', 'UNKNOWN_FIELD', 'UNKNOWN_RELATION']) ?? error
  }
}
