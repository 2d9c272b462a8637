// The import rules that docs/architecture.md describes. Imports of types count too.

const SERVER_ENGINES = 'engine-(algolia|elasticsearch|meilisearch|typesense)'
const INTEGRATIONS = 'adminjs|bullmq|cli|http|nestjs|nestjs-paginate|opentelemetry|testing'

/** A package imports only from the rows above its own. */
const LAYERS = [
  'query|text',
  'contract',
  'matching',
  'server-kit',
  `${SERVER_ENGINES}|embeddings`,
  'mapping',
  'sql',
  'sync',
  'vectors',
  'user-query',
  'core',
  'engine-(collection|database|index|pgvector)',
  INTEGRATIONS,
  'terminus',
  'scout',
]

const sourceOf = (packages) => `^packages/(${packages})/src/`
const forbid = (name, comment, from, to, more) => ({ name, comment, severity: 'error', from, to, ...more })

export default {
  forbidden: [
    forbid('circle-of-files', 'Move what both need into a file below them.', {}, { circular: true }),
    forbid(
      'circle-of-folders',
      'Move what both need into a folder below them.',
      {},
      { circular: true },
      { scope: 'folder' },
    ),
    ...LAYERS.map((packages, row) =>
      forbid(
        'layers',
        'A package imports only from the layers before its own.',
        { path: sourceOf(packages) },
        { path: '^packages/', pathNot: [sourceOf('$1'), ...LAYERS.slice(0, row).map(sourceOf)] },
      ),
    ),
    forbid(
      'package-without-layer',
      'Add the package to LAYERS in .dependency-cruiser.mjs.',
      { path: '^packages/', pathNot: [...LAYERS, 'bench|test-servers'].map(sourceOf) },
      {},
    ),
    forbid(
      'core-names-no-engine',
      'Engines reach core as drivers, which packages/scout wires.',
      { path: sourceOf(`mapping|sql|sync|vectors|user-query|core|${INTEGRATIONS}|terminus|engine-[^/]+`) },
      { path: sourceOf('engine-[^/]+'), pathNot: sourceOf('$1') },
    ),
    forbid(
      'typeorm-in-pure-package',
      'These packages know nothing of TypeORM.',
      { path: sourceOf(`query|text|matching|server-kit|${SERVER_ENGINES}|embeddings`) },
      { path: 'node_modules/typeorm/' },
    ),
    forbid(
      'typeorm-in-contract',
      "The contract may name TypeORM's types, and never loads it.",
      { path: sourceOf('contract') },
      { path: 'node_modules/typeorm/', dependencyTypesNot: ['type-only'] },
    ),
    forbid(
      'inside-of-package',
      "Import another package's index.ts, by the package's name.",
      { path: sourceOf('[^/]+'), pathNot: sourceOf('bench') },
      { path: '^packages/', pathNot: [sourceOf('$1'), '^packages/[^/]+/src/index\\.ts$'] },
    ),
  ],
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '^dist/' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
}
