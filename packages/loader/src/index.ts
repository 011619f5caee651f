// Entry point: the public functions of `jeson`.
export * from '@jeson/core'
export { defineConfig } from './api/define-config.js'
export { loadConfig, loadConfigSync } from './api/load-config.js'
export type { LoadOptions } from './api/options.js'
export type { ConfigOf, Explanation, LoadedConfig } from './api/types.js'
export { watchConfig } from './api/watch-config.js'
export type { ConfigWatcher, WatchOptions } from './api/watch-types.js'
export type { ConfigFile } from './sources/config-file.js'
