// Entry point: Node's disk, and watching it.

export { foldersUpFrom } from './node/discovery/cosmiconfig.js'
export { Discovery } from './node/discovery/discovery.js'
export { modeFiles, modesOf } from './node/discovery/modes.js'
export { decodeFile } from './node/disk/decode-file.js'
export { type Buffers, Disk, realPathOf, sameBytes } from './node/disk/disk.js'
export { toPath } from './node/disk/file-url.js'
export { parseDotenv } from './node/dotenv/syntax.js'
export { DiskMonitor } from './node/monitor/disk-monitor.js'
export { diskReader, fileSystemOf } from './node/reader/file-system.js'
export { outlineYaml, type YamlMember, type YamlPiece } from './node/yaml/outline.js'
export { keyOf, treeOfYaml } from './node/yaml/tree.js'
export { Reloader } from './watch/reloader.js'
