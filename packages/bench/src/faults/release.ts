import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type * as Product from 'typeorm-scout'
import type * as IndexDriver from 'typeorm-scout/index'
import { Post, SEARCHABLE } from './model.js'

const ROOT = fileURLToPath(new URL('../../../..', import.meta.url))

/** Builds a commit of this repository, once, and gives its entry point. It lies inside the checkout, to share its TypeORM. */
export function buildRelease(commit: string): string {
  const git = (...args: string[]): Buffer => execFileSync('git', args, { cwd: ROOT, maxBuffer: 2 ** 28 })
  const hash = String(git('rev-parse', '--verify', `${commit}^{commit}`)).trim()
  const dist = join(ROOT, '.cache/releases', hash)
  if (!existsSync(dist)) {
    const source = mkdtempSync(join(tmpdir(), 'scout-release-'))
    try {
      execFileSync('tar', ['x'], { cwd: source, input: git('archive', hash) })
      execFileSync(process.execPath, ['scripts/run.mjs', 'prepare'], { cwd: source, stdio: 'inherit' })
      cpSync(join(source, 'dist'), dist, { recursive: true })
    } finally {
      rmSync(source, { recursive: true, force: true })
    }
  }
  return pathToFileURL(join(dist, 'main.mjs')).href
}

/** An earlier release, or else this build, with the posts registered in it. */
export async function loadProduct(release: string | undefined): Promise<typeof Product & typeof IndexDriver> {
  const product: typeof Product = await import(release ?? 'typeorm-scout')
  const driver: typeof IndexDriver = await import(release ? new URL('index.mjs', release).href : 'typeorm-scout/index')
  product.registerSearchable(Post, SEARCHABLE)
  return { ...product, ...driver }
}
