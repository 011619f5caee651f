// `watchConfig`.
import { checkOptions, rethrow } from '@jeson/core/report'
import type { StandardSchema } from '@jeson/schema/validation'
import type { ConfigOf, LoadedConfig } from '../contracts/loaded-types.js'
import { type ConfigWatcher, type WatchOptions, watchRules } from '../contracts/watch-types.js'
import { Watcher } from '../watch/watcher.js'

/**
 * Loads a config as `loadConfig` does, and then keeps it current. Subscribers see only whole, validated configs. A
 * refused reload keeps the last good one, and goes to `onError`.
 */
export async function watchConfig<Schema extends StandardSchema | undefined = undefined>(
  options: WatchOptions<Schema> = {},
): Promise<ConfigWatcher<ConfigOf<Schema>>> {
  let watcher: Watcher
  try {
    checkOptions('watchConfig', options, watchRules)
    watcher = new Watcher(options)
    await watcher.start()
  } catch (thrown) {
    rethrow(thrown, watchConfig)
  }
  const loaded = (): LoadedConfig<unknown> => watcher.loaded as LoadedConfig<unknown>
  const face: ConfigWatcher<unknown> = {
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
    get: ((path: string) => loaded().get(path)) as LoadedConfig<unknown>['get'],
    has: (path) => loaded().has(path),
    explain: (path) => loaded().explain(path),
    resolve: (host) => loaded().resolve(host),
    subscribe: (first: unknown, second?: unknown) => watcher.subscribers.subscribe(first, second),
    reload: () => watcher.reload(),
    close: () => watcher.close(),
    [Symbol.asyncDispose]: () => watcher.close(),
  }
  return Object.freeze(face) as ConfigWatcher<ConfigOf<Schema>>
}
