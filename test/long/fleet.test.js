// A short run of the model in fleet.js.
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { node } from '../support/index.js'

const TIMEOUT = 240_000

test('no watcher holds a config that was not published, and all end on the last', { timeout: TIMEOUT }, () => {
  const model = fileURLToPath(new URL('fleet.js', import.meta.url))
  const { status, stdout, stderr } = node([model, '20000'], { timeout: TIMEOUT })
  expect([status, stderr, stdout]).toEqual([0, '', expect.stringContaining(' 0 wrong')])
})
