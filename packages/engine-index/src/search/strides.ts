import { performance } from 'node:perf_hooks'
import type { Steps } from '@typeorm-scout/contract'

const [FIRST_STRIDE, LONGEST_STRIDE] = [256, 8192]
const QUICK_MS = 0.5

/**
 * Visits the numbers below `length`, a stretch at each step. A document may cost nanoseconds or, under a hundred
 * conditions, a thousand times that, so stretches grow only while they are quick. The loop itself stays in a plain
 * function, which V8 optimises better than a generator.
 */
export function* inStrides(length: number, visit: (from: number, to: number) => void): Steps<void> {
  if (length <= FIRST_STRIDE) return visit(0, length)
  for (let from = 0, stride = FIRST_STRIDE; from < length; ) {
    const started = performance.now()
    const to = Math.min(length, from + stride)
    visit(from, to)
    from = to
    stride = performance.now() - started < QUICK_MS ? Math.min(LONGEST_STRIDE, 2 * stride) : FIRST_STRIDE
    yield
  }
}
