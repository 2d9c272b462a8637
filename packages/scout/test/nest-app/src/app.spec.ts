import { AppModule } from '@app/app.module'
import { Post } from '@app/blog/post.entity'
import { expect, it } from '@jest/globals'
import { Test } from '@nestjs/testing'
import { DataSource } from 'typeorm'
import { getSearcherToken, type Searcher } from 'typeorm-scout/nestjs'

it('finds a post that was just saved', async () => {
  const app = await Test.createTestingModule({ imports: [AppModule] }).compile()
  const saved = await app.get(DataSource).manager.save(Post, { title: 'Nebula', body: '', views: 0 })
  expect(await app.get<Searcher<Post>>(getSearcherToken(Post)).search('nebulla').keys()).toEqual([saved.id])
  await app.close()
}, 60_000)
