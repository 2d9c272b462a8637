import { AppModule } from '@app/app.module'
import { NestFactory } from '@nestjs/core'

/** Serves the paths in its arguments to itself, and prints the answers. */
async function main() {
  const app = await NestFactory.create(AppModule, { logger: ['error'] })
  await app.listen(0, '127.0.0.1')
  const url = await app.getUrl()
  console.log(
    JSON.stringify(await Promise.all(process.argv.slice(2).map(async (path) => (await fetch(url + path)).json()))),
  )
  await app.close()
}

main()
