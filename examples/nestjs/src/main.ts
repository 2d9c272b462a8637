import { NestFactory } from '@nestjs/core'
import { DataSource } from 'typeorm'
import { AppModule } from './app.module.js'
import { Book } from './book.js'

const app = await NestFactory.create(AppModule, { logger: ['error', 'warn'] })
app.enableShutdownHooks()
await app.get(DataSource).manager.insert(Book, [
  { title: 'Pride and Prejudice', author: 'Jane Austen', year: 1813 },
  { title: 'Frankenstein', author: 'Mary Shelley', year: 1818 },
  { title: 'Wuthering Heights', author: 'Emily Brontë', year: 1847 },
  { title: 'Jane Eyre', author: 'Charlotte Brontë', year: 1847 },
  { title: 'The Time Machine', author: 'H. G. Wells', year: 1895 },
])
await app.listen(process.env.PORT ?? 3000, '127.0.0.1')
console.log(`Try ${await app.getUrl()}/books?q=frankenstien`)
