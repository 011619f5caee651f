// Entry point: Node's disk, and watching it.

export { foldersUpFrom } from './node/cosmiconfig.js'
export { decodeFile } from './node/decode-file.js'
export { Discovery } from './node/discovery.js'
export { type Buffers, Disk, realPathOf, sameBytes } from './node/disk.js'
export { DiskMonitor } from './node/disk-monitor.js'
export { diskReader } from './node/file-system.js'
export { Reloader } from './watch/reloader.js'
