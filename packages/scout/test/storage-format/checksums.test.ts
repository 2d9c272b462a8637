import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { fixtureUrl } from './fixtures.js'

// The fixtures stand for what users have stored. If a test on one fails, mend the code. A new format adds fixtures.
const SHA256 = {
  'format-1-vectors.mariadb.json': 'b19d81309917eacac70cad204a56b4f84df8b39f7ccedea9dcc85460b433ea87',
  'format-1-vectors.postgres.json': '93e7720439c154499acae8fb1a662049267ad01ec0d1924f30dd96831b40ca2b',
  'format-1-vectors.sqlite.json': '8f39171c24d80ae4d32c29adc508ae4a70ec896a28f1a1a686949588077a42fd',
  'format-1.mariadb.json': '2d06ae057954f997c528b6aca948ec0586ca2557f9974054267378ce34f331fe',
  'format-1.postgres.json': 'a458c721b16b1d77d569bf58d1115e5c62760f8214363dd300c3a2f49b178112',
  'format-1.sqlite.json': '11f64f99361817a19435627ce45c79a3fa553caba63f98eb54feccc3de0b8103',
  '0.1.0/algolia.json': 'c29608a12032c140c1c6dae05f7d0b27cc77419d92c3a8d22ad714870b0540ff',
  '0.1.0/elasticsearch.json': '6543d12cca5acfe2cdc98be7ac8bb282580d744a5675ffc0a05f320b4c446550',
  '0.1.0/mariadb.json': '45890e205ca62a9cd5edbc41ba6a2e73a40221b640ce548f2933206d3ba886a7',
  '0.1.0/meilisearch.json': 'cff1775348319e61a5328bfa6744af118ca10de609f09560bcd026253a578043',
  '0.1.0/pgvector.json': 'af79d565c7a77a618e28eed9c2792f921439f85e0896ae308ff9bdb50b960dd8',
  '0.1.0/postgres.json': 'cb1a0a6e8ba699895e7eff4a670876633ec54e6a9044f55024288b04cb2d264f',
  '0.1.0/sqlite.json': '428a990e43cf4cbda94a36d3d3cb66aaf994d14cdaf5add518dc8c8c643b8310',
  '0.1.0/typesense.json': 'ccd3aaae702f4793d0e003e0cb7c78a1360aedecebf7ed4209ba20a3fce9f743',
}

it('has every fixture as its release wrote it', () => {
  const paths = readdirSync(fixtureUrl('.'), { recursive: true }).filter((path) => path.endsWith('.json'))
  // Git may check the files out with other line ends.
  const textOf = (path) => readFileSync(fixtureUrl(path), 'utf8').replaceAll('\r\n', '\n')
  const sums = paths.map((path) => [
    path.replaceAll('\\', '/'),
    createHash('sha256').update(textOf(path)).digest('hex'),
  ])
  expect(Object.fromEntries(sums)).toEqual(SHA256)
})
