// `watchConfig`.
import { checkOptions, rethrow } from '@jeson/core/report'
import type { StandardSchema } from '@jeson/schema/validation'
import type { ConfigOf, LoadResult } from '../contracts/loaded-types.js'
import { type WatchOptions, type WatchResult, watchRules } from '../contracts/watch-types.js'
import { adjusted } from '../platform/observer.js'
import { Watcher } from '../watch/watcher.js'

/**
 * Loads a config as `loadConfig` does, and then keeps it current. Subscribers see only whole, validated configs. A
 * refused reload keeps the last good one, and goes to `onError`.
 */
export async function watchConfig<Schema extends StandardSchema | undefined = undefined>(
  options: WatchOptions<Schema> = {},
): Promise<WatchResult<ConfigOf<Schema>>> {
  let watcher: Watcher
  try {
    checkOptions('watchConfig', options, watchRules)
    watcher = new Watcher(adjusted(options))
    await watcher.start()
  } catch (thrown) {
    rethrow(thrown, watchConfig)
  }
  const loaded = (): LoadResult<unknown> => watcher.loaded as LoadResult<unknown>
  const face: WatchResult<unknown> = {
    get config() {
      return loaded().config
    },
    get files() {
      return loaded().files
    },
    get warnings() {
      return loaded().warnings
    },
    get remote() {
      return watcher.remoteStatus
    },
    get error() {
      return watcher.error
    },
    get status() {
      return watcher.status
    },
    get: ((path: string) => loaded().get(path)) as LoadResult<unknown>['get'],
    has: (path) => loaded().has(path),
    explain: (path) => loaded().explain(path),
    resolve: (host) => loaded().resolve(host),
    fingerprint: (path) => loaded().fingerprint(path),
    subscribe: (first: unknown, second?: unknown) => watcher.subscribers.subscribe(first, second),
    reload: () => watcher.reload(),
    revert: (reason) => watcher.revert(reason),
    close: () => watcher.close(),
    [Symbol.asyncDispose]: () => watcher.close(),
  }
  return Object.freeze(face) as WatchResult<ConfigOf<Schema>>
}
