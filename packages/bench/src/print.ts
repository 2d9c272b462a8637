export function printRow(...cells: string[]): void {
  console.log(`| ${cells.join(' | ')} |`)
}

/** Starts a table in Markdown. */
export function printHead(...names: string[]): void {
  console.log(`\n| ${names.join(' | ')} |\n${'|---'.repeat(names.length)}|`)
}

export function printLeftOut(name: string): void {
  console.log(`${name} was left out. "npm test" says how to get it.`)
}

export function judged(ratio: number, target: number): string {
  return `${ratio.toFixed(2)}x${ratio > target ? ` (misses ${target}x)` : ''}`
}
