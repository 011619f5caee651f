// Entry point: the public functions of `jeson`.
export * from '@jeson/core'
export { defineConfig } from './api/define-config.js'
export { loadConfig, loadConfigSync } from './api/load-config.js'
export { watchConfig } from './api/watch-config.js'
export type { ConfigFile } from './contracts/config-file.js'
export type { ConfigOf, Explanation, LoadedConfig } from './contracts/loaded-types.js'
export type { LoadOptions } from './contracts/options.js'
export type { ConfigWatcher, WatchOptions } from './contracts/watch-types.js'
