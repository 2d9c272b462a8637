import { Module } from '@nestjs/common'
import { TypeOrmModule } from '@nestjs/typeorm'
import { ScoutModule } from 'typeorm-scout/nestjs'
import { Book } from './book.js'
import { BooksController } from './books.controller.js'

@Module({
  imports: [
    TypeOrmModule.forRoot({ type: 'better-sqlite3', database: ':memory:', entities: [Book], synchronize: true }),
    ScoutModule.forRoot(),
    TypeOrmModule.forFeature([Book]),
    ScoutModule.forFeature([Book]),
  ],
  controllers: [BooksController],
})
export class AppModule {}
