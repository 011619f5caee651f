// Gives the pipeline the files on disk.
import { type Place, refuse, wholeOf } from '@jeson/core/report'
import type { LoadOptions } from '../../contracts/options.js'
import { attempt, type FileSystem, type SyncReader } from '../../platform/file-system.js'
import { observer } from '../../platform/observer.js'
import { Discovery } from '../discovery/discovery.js'
import { findExtended } from '../discovery/find-extended.js'
import { listEachOnce, modesOf } from '../discovery/modes.js'
import { withOtherExtensions } from '../discovery/other-extensions.js'
import { rcReadingOf } from '../discovery/rc-files.js'
import { paths } from '../disk/builtins.js'
import { decodeFile } from '../disk/decode-file.js'
import { type Buffers, Disk } from '../disk/disk.js'
import { readEnvironment, unreadDotenvFile } from '../dotenv/files.js'

const MOST_READINGS = 5

export function fileSystemOf(disk: Disk, discovery: Discovery): FileSystem {
  observer()?.onDisk(disk)
  const { cwd, options } = discovery
  const { env = process.env } = options
  const textOf = (path: string, namedAt?: Place): string =>
    decodeFile(disk.sourceOf(path), disk.read(path, namedAt), options.encoding).text
  return {
    env,
    argv: process.argv.slice(2),
    expand: (entries, mode) => discovery.expand(entries, disk, mode),
    discover: (mode, warnings) => discovery.layers(disk, mode, warnings),
    passedOver(mode, found) {
      const list = listEachOnce()
      // Most starts are spared a second search.
      const mayHaveFile = found.some(
        (file) => typeof file === 'string' && paths.basename(file).split('.').includes(mode),
      )
      return {
        missingFolders: found.length === 0 && !options.optional ? discovery.missingFolders(disk, mode) : [],
        modes: !mayHaveFile && (options.mode ?? env.NODE_ENV) ? modesOf(options, undefined, list) : [],
        otherExtensions: withOtherExtensions(discovery, disk, mode, list),
        dotenv: options.dotenv ? unreadDotenvFile(disk, discovery, mode) : undefined,
      }
    },
    open(name, namedAt) {
      const from = namedAt?.source.file
      const path = from ? findExtended(disk, name, paths.resolve(cwd, from), namedAt) : paths.resolve(cwd, name)
      disk.read(path, namedAt)
      const read = (): string => textOf(path)
      const reading = options.search?.rc && rcReadingOf(path, discovery.name, read)
      return { ...reading, source: disk.sourceOf(path), identity: disk.identityOf(path), read }
    },
    readEnvironment: (mode, warnings, plaintextOf) => readEnvironment(disk, discovery, { mode, warnings, plaintextOf }),
    readSecret({ source, text }) {
      const path = paths.resolve(cwd, text)
      if (!disk.has(path) && !paths.isAbsolute(text) && !text.startsWith('.')) {
        // It is not repeated, because it may be the secret itself.
        const message = 'the file that this names does not exist. It takes a path, and not the value itself.'
        refuse({ code: 'not-found', message, at: wholeOf(source) })
      }
      return { path, text: textOf(path, wholeOf(source)) }
    },
  }
}

/** Reads again when a file changed during the read, so that two versions of a folder are not mixed. */
export function diskReader(options: LoadOptions, buffers?: Buffers): SyncReader {
  const discovery = new Discovery(options)
  return (read) => {
    for (let count = 1; ; count++) {
      const disk = new Disk(discovery.cwd, options.maxSize, buffers)
      const result = attempt(() => read(fileSystemOf(disk, discovery)))
      if (count === MOST_READINGS || disk.isCurrent()) return result()
    }
  }
}
