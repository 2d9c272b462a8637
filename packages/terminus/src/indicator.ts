import { Injectable } from '@nestjs/common'
import * as terminus from '@nestjs/terminus'
import { checkOptionNames, untilAborted, wholeNumber } from '@typeorm-scout/contract'
import type { IndexHealth, Scout } from '@typeorm-scout/core'
import { InjectScout } from '@typeorm-scout/nestjs'

export interface ScoutHealthOptions {
  /** How long a change may wait to be indexed, in milliseconds. The default is 60,000. */
  readonly maxLagMs?: number | undefined
  /** How many rows of an index may be set aside. By default any number may. */
  readonly maxFailed?: number | undefined
  /** In milliseconds. The default is 3,000. */
  readonly timeout?: number | undefined
}

type Limits = Record<keyof ScoutHealthOptions, number>

/**
 * Reports search as down when an engine does not answer, an index needs an import, or indexing has fallen behind.
 * List it among a module's `providers`.
 *
 * ```ts
 * this.health.check([() => this.search.isHealthy('search', { maxLagMs: 30_000 })])
 * ```
 */
export class ScoutHealthIndicator {
  readonly #scout: Scout

  constructor(scout: Scout) {
    this.#scout = scout
  }

  async isHealthy(key = 'search', options: ScoutHealthOptions = {}): Promise<terminus.HealthIndicatorResult> {
    checkOptionNames('isHealthy', options, ['maxLagMs', 'maxFailed', 'timeout'])
    const { problems, indexes } = await this.#examine({
      maxLagMs: wholeNumber('maxLagMs', options.maxLagMs ?? 60_000, 0),
      maxFailed: wholeNumber('maxFailed', options.maxFailed ?? Number.MAX_SAFE_INTEGER, 0),
      timeout: wholeNumber('timeout', options.timeout ?? 3000, 1, 2 ** 31 - 1),
    })
    if (problems.length === 0) return { [key]: { status: 'up', indexes } }
    return down({ [key]: { status: 'down', message: problems.join(' '), indexes } })
  }

  async #examine(limits: Limits): Promise<{ problems: string[]; indexes: Omit<IndexHealth, 'error'>[] }> {
    const signal = AbortSignal.timeout(limits.timeout)
    try {
      const all = await untilAborted(signal, () => this.#scout.health({ timeout: limits.timeout }))
      // A health route is often public, and an error may name a server's address.
      return {
        problems: all.flatMap((index) => problemsOf(index, limits)),
        indexes: all.map(({ error, ...rest }) => rest),
      }
    } catch (error) {
      const reason = signal.aborted
        ? `Search did not answer within ${limits.timeout} ms.`
        : `Scout cannot read the state of its indexes (${Object(error).code ?? 'no code'}).`
      return { problems: [reason], indexes: [] }
    }
  }
}

Injectable()(ScoutHealthIndicator)
InjectScout()(ScoutHealthIndicator, undefined, 0)

function problemsOf({ entity, driver, state, lagMs, failed }: IndexHealth, limits: Limits): string[] {
  return [
    state === 'unreachable' && `The "${driver}" engine of ${entity} does not answer.`,
    state === 'import needed' && `${entity} needs an import.`,
    lagMs > limits.maxLagMs && `A change to ${entity} has waited ${Math.round(lagMs)} ms.`,
    failed > limits.maxFailed && `${entity} has rows that were set aside: ${failed}.`,
  ].filter((problem) => problem !== false)
}

/** Before version 11, Terminus takes every result for a healthy one, and wants its own error. */
function down(result: terminus.HealthIndicatorResult): terminus.HealthIndicatorResult {
  const { HealthIndicatorService, HealthCheckError } = { ...terminus } as {
    HealthIndicatorService?: unknown
    HealthCheckError?: new (message: string, causes: unknown) => Error
  }
  if (HealthIndicatorService || !HealthCheckError) return result
  throw new HealthCheckError('Search is not healthy.', result)
}
