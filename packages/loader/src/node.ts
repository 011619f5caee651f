// Entry point: Node's disk, and watching it.

export { decodeFile } from './node/decode-file.js'
export { Disk, sameBytes } from './node/disk.js'
export { diskReader } from './node/file-system.js'
export { Reloader } from './watch/reloader.js'
