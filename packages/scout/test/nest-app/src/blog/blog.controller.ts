import { Post } from '@app/blog/post.entity'
import { Controller, Get, Inject } from '@nestjs/common'
import { HealthCheckService } from '@nestjs/terminus'
import { Paginate, type PaginateQuery } from 'nestjs-paginate'
import { InjectSearcher, type Searcher } from 'typeorm-scout/nestjs'
import { paginateSearch } from 'typeorm-scout/nestjs-paginate'
import { ScoutHealthIndicator } from 'typeorm-scout/terminus'

@Controller()
export class BlogController {
  constructor(
    @InjectSearcher(Post) private readonly posts: Searcher<Post>,
    @Inject(HealthCheckService) private readonly health: HealthCheckService,
    @Inject(ScoutHealthIndicator) private readonly search: ScoutHealthIndicator,
  ) {}

  @Get('posts')
  list(@Paginate() query: PaginateQuery) {
    return paginateSearch(query, this.posts.search(query.search), { sortableColumns: ['views'], relations: ['author'] })
  }

  @Get('health')
  check() {
    return this.health.check([() => this.search.isHealthy('search', { timeout: 60_000 })])
  }
}
