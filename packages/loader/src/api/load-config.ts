// `loadConfig` and `loadConfigSync`.
import { checkOptions, invalidCall, listOf, reporting, rethrow } from '@jeson/core/report'
import type { StandardSchema } from '@jeson/schema/validation'
import { platform } from '#platform'
import type { ConfigOf, LoadResult } from '../contracts/loaded-types.js'
import { loadRules } from '../contracts/option-rules.js'
import type { LoadOptions } from '../contracts/options.js'
import { runPipelineSync } from '../pipeline/run.js'
import { adjusted } from '../platform/observer.js'
import { accept, loadedConfig } from '../publish/loaded-config.js'
import { runWithRemote } from '../publish/with-remote.js'

/** Finds, reads, merges and validates an app's configuration. Rejects with one `JesonError` that has every problem. */
export async function loadConfig<Schema extends StandardSchema | undefined = undefined>(
  options: LoadOptions<Schema> = {},
): Promise<LoadResult<ConfigOf<Schema>>> {
  try {
    checkOptions('loadConfig', options, loadRules)
    const own = adjusted({ ...options })
    const outcome = await runWithRemote(own, platform.reader(own))
    return loadedConfig(accept(outcome, own), outcome.remote)
  } catch (thrown) {
    return rethrow(thrown, loadConfig)
  }
}

/** `loadConfig` without the promise. The schema must have no async refinement or transform. */
export function loadConfigSync<Schema extends StandardSchema | undefined = undefined>(
  options: LoadOptions<Schema> = {},
): LoadResult<ConfigOf<Schema>> {
  return reporting(loadConfigSync, () => {
    checkOptions('loadConfigSync', options, loadRules)
    const names = options.remote?.map(({ name }) => name) ?? []
    if (names.length > 0)
      invalidCall(`loadConfigSync cannot wait for remote, which has ${listOf(names)}. Use loadConfig.`)
    const own = adjusted({ ...options })
    const outcome = runPipelineSync(own, platform.reader(own), { syncCaller: 'loadConfigSync' })
    return loadedConfig(accept(outcome, own))
  })
}
