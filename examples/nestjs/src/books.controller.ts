import { BadRequestException, Body, Controller, Get, Post, Query } from '@nestjs/common'
import { InjectRepository } from '@nestjs/typeorm'
import type { Repository } from 'typeorm'
import { InvalidQueryError } from 'typeorm-scout'
import { InjectSearcher, type Searcher } from 'typeorm-scout/nestjs'
import { Book } from './book.js'

@Controller('books')
export class BooksController {
  constructor(
    @InjectSearcher(Book) private readonly searcher: Searcher<Book>,
    @InjectRepository(Book) private readonly repository: Repository<Book>,
  ) {}

  @Get()
  async search(@Query() query: Record<string, string>): Promise<{ books: Book[]; total: number }> {
    try {
      const { items, total } = await this.searcher.search(query.q).filtered(query).paginate({ page: query.page })
      return { books: items, total }
    } catch (error) {
      throw error instanceof InvalidQueryError ? new BadRequestException(error.message) : error
    }
  }

  /** A plain TypeORM write. The next search finds it. */
  @Post()
  add(@Body() { title, author, year }: Partial<Book> = {}): Promise<Book> {
    if (typeof title !== 'string' || typeof author !== 'string' || !Number.isSafeInteger(year))
      throw new BadRequestException('Send JSON with a title, an author and a year.')
    return this.repository.save({ title, author, year })
  }
}
