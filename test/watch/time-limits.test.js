// The app's own code that hangs is given up on after 30 seconds.
import { loadConfig, watchConfig } from 'jeson'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { project, until } from '../support/index.js'
import { holding, watching } from '../support/sources.js'

const hangsOnTwo = ({ size }) => size !== 2 || new Promise(() => {})
const schema = z.object({ size: z.int() })

async function reloadWith(options) {
  const live = holding('size = 1')
  const { watcher, errors } = await watching({ files: [], remote: [live], ...options })
  live.text = 'size = 2'
  await until(() => expect(errors).toHaveLength(1), 50_000)
  return [watcher.config.size, watcher.error.message]
}

async function startWith(start, options) {
  const common = { cwd: project(), files: [], remoteCache: 'cache', onWarning() {} }
  await loadConfig({ ...common, remote: [holding('size = 1')] })
  const { config, warnings, close } = await start({ ...common, ...options, remote: [holding('size = 2')] })
  await close?.()
  return [config.size, warnings.at(-1).message]
}

test('in a refinement or in accept, at a reload or at a start that has a cache', async () => {
  const refined = { schema: schema.refine(async (config) => hangsOnTwo(config)) }
  const accepting = { schema, accept: ({ config }) => hangsOnTwo(config) }
  const results = await Promise.all([
    reloadWith(refined),
    reloadWith(accepting),
    startWith(loadConfig, refined),
    startWith(watchConfig, accepting),
  ])
  expect(results).toEqual(Array(4).fill([1, expect.stringContaining('no answer within 30000 ms')]))
})
