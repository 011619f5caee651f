// The waits between retries, and giving up on work.
import { expect, test } from 'vitest'
import { backoff, bounded } from './timing.js'

test.each([
  [1, 30_000, 1000],
  [3, 30_000, 4000],
  [50, 30_000, 30_000],
  [1, 10, 10],
  [50, 10, 160],
  [50, 600_000, 600_000],
])(
  'after %i failures at an interval of %i, the wait is over half of %i and no more than it',
  (failures, interval, most) => {
    const waits = Array.from({ length: 200 }, () => backoff(failures, interval))
    expect(waits.filter((wait) => wait <= most / 2 || wait > most)).toEqual([])
  },
)

test('work that pays its signal no heed is given up on, with the reason', async () => {
  const never = () => new Promise(() => {})
  await expect(bounded(never, 5)).rejects.toThrow('no answer within 5 ms')
  const outer = new AbortController()
  const waiting = bounded(never, 1e6, outer.signal)
  outer.abort(new Error('closed'))
  await expect(waiting).rejects.toThrow('closed')
})
