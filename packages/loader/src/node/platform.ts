// The platform for Node, Bun and Deno.
import type { Platform } from '../watch/platform.js'
import { DiskMonitor } from './disk-monitor.js'
import { diskReader } from './file-system.js'

export const platform: Platform = {
  reader: (options) => diskReader(options),
  monitor: (options, handlers) => new DiskMonitor(options, handlers),
  // Not the global, which Jest's jsdom environment lacks.
  defer: (callback) => void process.getBuiltinModule('node:timers').setImmediate(callback),
}
