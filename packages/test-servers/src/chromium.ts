import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

export const CHROMIUM_HELP = 'install Chromium or Chrome, or set SCOUT_TEST_CHROMIUM to its path'

export function chromiumPath(): string | undefined {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
  return process.env.SCOUT_TEST_CHROMIUM || onPath.find((path) => existsSync(path))
}
