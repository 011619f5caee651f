// The platform for Node, Bun and Deno.
import type { Platform } from '../platform/platform.js'
import { openCache } from './cache/open-cache.js'
import { timers } from './disk/builtins.js'
import { DiskMonitor } from './monitor/disk-monitor.js'
import { diskReader } from './reader/file-system.js'

export { HAS_DISK } from './has-disk.js'

export const platform: Platform = {
  reader: (options) => diskReader(options),
  monitor: (options, handlers) => new DiskMonitor(options, handlers),
  openCache,
  defer: (callback) => void timers.setImmediate(callback),
}
