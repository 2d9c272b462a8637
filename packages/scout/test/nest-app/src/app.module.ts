import { BlogController } from '@app/blog/blog.controller'
import { Post } from '@app/blog/post.entity'
import { AppDataSource } from '@app/data-source'
import { Module } from '@nestjs/common'
import { TerminusModule } from '@nestjs/terminus'
import { TypeOrmModule } from '@nestjs/typeorm'
import { ScoutModule } from 'typeorm-scout/nestjs'
import { ScoutHealthIndicator } from 'typeorm-scout/terminus'

@Module({
  imports: [
    TypeOrmModule.forRoot({ ...AppDataSource.options, migrations: [] }),
    ScoutModule.forRoot({ migrate: false }),
    ScoutModule.forFeature([Post]),
    TerminusModule.forRoot({ logger: false }),
  ],
  controllers: [BlogController],
  providers: [ScoutHealthIndicator],
})
export class AppModule {}
