/** What happens in one round, besides random writes, engine faults and the death of the worker. */
export interface Round {
  /** Which processes still run the earlier release. */
  readonly old: { readonly worker: boolean; readonly writers: readonly boolean[] }
  readonly fault: 'rebuild' | 'migration' | 'restart' | undefined
  /** The writers take turns and no migration runs, so only Scout can be in a write's way. */
  readonly unrivalled: boolean
  /** Whether the index is compared with a fresh build afterwards. */
  readonly check: boolean
}

const GROUP = 4

/**
 * Rounds come in groups of four that end in a check. A rebuild or a migration comes first, since either could hide what
 * earlier rounds got wrong. With `upgrade`, the first group runs the earlier release, and the next two replace it a process at a time.
 */
export function planRounds(count: number, upgrade: boolean): Round[] {
  return Array.from({ length: count }, (_, round) => {
    const [group, place] = [Math.floor(round / GROUP), round % GROUP]
    const isUpgrading = upgrade && group < 3
    const first = group % 2 === 0 || isUpgrading ? 'rebuild' : 'migration'
    return {
      old: {
        worker: isUpgrading && (group === 0 || round % 2 === 1),
        writers: [isUpgrading && round < 6, isUpgrading && round < 10],
      },
      fault: ([first, 'restart'] as const)[place],
      unrivalled: place % 2 === 1 || (isUpgrading && group > 0),
      check: place === GROUP - 1 || round === count - 1,
    }
  })
}
