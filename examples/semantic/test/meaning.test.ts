import { EntitySchema } from 'typeorm'
import { describe, expect, it } from 'vitest'
import { registerSearchable } from '../../../packages/core/src/index.js'
import { openDatabase } from '../../../packages/core/test/support/setup.js'
import { hasPgvector } from '../../../packages/test-servers/src/index.js'
import { localModel } from '../src/local-model.js'

const PAGES = {
  Refunds: 'We repay the full price to your card within five days of receiving the returned item.',
  Passwords: 'If you have forgotten your credentials, we will e-mail you a link to sign in again.',
  Wool: 'Clean sweaters by hand in cold water, and dry them flat so they do not shrink.',
  Students: 'People at a college or university get ten percent off with a valid ID.',
  Handbook: `${'The committee meets every quarter to review the minutes and approve the agenda. '.repeat(20)}\n\nDogs, cats and other pets are welcome in the building if they are kept on a leash, and the vet visits to look after sick animals.`,
}

describe.each([['index', 'sqlite'], ...(hasPgvector() ? [['pgvector', 'postgres']] : [])])(
  'a real model on %s',
  (driver, kind) => {
    it('finds pages by their meaning, also from deep in a long one', async () => {
      const Page = new EntitySchema({
        name: 'Page',
        columns: { title: { type: String, primary: true }, body: { type: 'text' } },
      })
      registerSearchable(Page, { fields: ['body'], embedding: true })
      const { manager, start } = await openDatabase(kind, [Page])
      const scout = await start({ driver, embeddings: { local: localModel } })
      await manager.insert(
        Page,
        Object.entries(PAGES).map(([title, body]) => ({ title, body })),
      )
      const questions = [
        'I want my money back',
        'locked out of login',
        'laundry tips for knitwear',
        'cheaper for undergraduates',
        'bring my puppy',
      ]
      const best = []
      for (const text of questions) best.push(...(await scout.search(Page, text).semantic().take(1).keys()))
      expect(best).toEqual(Object.keys(PAGES))
    })
  },
)
