import { findProgram } from './process.js'

export function chromiumPath(): string | undefined {
  return (
    process.env.SCOUT_TEST_CHROMIUM || ['chromium', 'chromium-browser', 'google-chrome'].map(findProgram).find(Boolean)
  )
}
