// The platform for Node, Bun and Deno.
import type { Platform } from '../watch/platform.js'
import { timers } from './builtins.js'
import { DiskMonitor } from './disk-monitor.js'
import { diskReader } from './file-system.js'

export const platform: Platform = {
  reader: (options) => diskReader(options),
  monitor: (options, handlers) => new DiskMonitor(options, handlers),
  defer: (callback) => void timers.setImmediate(callback),
}
