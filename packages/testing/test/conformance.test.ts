import { TestDatabase } from '@typeorm-scout/test-servers'
import { afterAll, describe, expect, it } from 'vitest'
import { describeEngine } from '../src/index.js'
import { MemoryEngine } from '../src/memory-engine.js'

async function inMemory(entities) {
  const database = await TestDatabase.create('sqlite')
  databases.push(database)
  return database.open({ entities })
}
const databases: TestDatabase[] = []
afterAll(() => Promise.all(databases.map((database) => database.drop())))

describeEngine('an outside engine that declares no capability', {
  driver: () => Object.assign(new MemoryEngine(), { capabilities: {} }),
  dataSource: inMemory,
  runner: { describe, it, afterAll },
})

/** Runs the property test on an engine with a fault, and gives its failure. */
async function propertyFailure(sabotage) {
  const steps = []
  let finish = async () => {}
  describeEngine('faulty', {
    driver: () => {
      const engine = new MemoryEngine()
      return Object.assign(engine, sabotage(MemoryEngine.prototype.search.bind(engine)))
    },
    dataSource: inMemory,
    runner: {
      describe: (_, body) => body(),
      it: (name, body) => name.includes('oracle') && steps.push(body),
      afterAll: (body) => {
        finish = body
      },
    },
  })
  return steps[0]()
    .then(
      () => 'passed',
      (error) => error.message,
    )
    .finally(finish)
}

function mapDeep(node, change) {
  if (typeof node !== 'object' || node === null) return change(node)
  const entries = Object.entries(node).map(([name, child]) => [name, mapDeep(child, change)])
  return change(Array.isArray(node) ? entries.map(([, child]) => child) : Object.fromEntries(entries))
}

const rewrite = (change) => (search) => ({ search: (index, request) => search(index, mapDeep(request, change)) })

describe('the property test', () => {
  it('passes an engine whose requests are only copied', async () => {
    expect(await propertyFailure(rewrite((node) => node))).toBe('passed')
  })

  it.each([
    ['treats >= as >', rewrite((node) => (node === '>=' ? '>' : node))],
    [
      'leaves null out of a negation',
      rewrite((node) =>
        node?.type === 'not' && node.filter.field
          ? { type: 'and', filters: [node, { type: 'not', filter: { type: 'null', field: node.filter.field } }] }
          : node,
      ),
    ],
    ['allows one typo too few', rewrite((node) => (node?.typos === 2 ? { ...node, typos: 1 } : node))],
    ['never removes a document', () => ({ remove: async () => {} })],
  ])('fails an engine that %s', async (_, sabotage) => {
    expect(await propertyFailure(sabotage)).toMatch(/^With seed 1/)
  })
})
