// Which definition a file belongs to.

import { unlessRefused } from '@jeson/core/report'
import { type Buffers, diskReader, modeFiles } from '@jeson/loader/node'
import {
  DEFAULT_MODE,
  type FileSystem,
  isLocalName,
  type LoadOptions,
  type ParseCache,
  readAndParse,
} from '@jeson/loader/pipeline'
import { identityOf } from './files.js'

/** The same file system, which adds the identity of each file that it opens to `opened`. */
export const recordingOpens = (fileSystem: FileSystem, opened: Set<string>): FileSystem => ({
  ...fileSystem,
  open(name, namedAt) {
    const file = fileSystem.open(name, namedAt)
    opened.add(identityOf(file.source.file as string))
    return file
  },
})

/** The files that are layers in a mode, those that they extend included, whether or not they parse. */
function layerFiles(options: LoadOptions, mode: string, buffers: Buffers | undefined, cache: ParseCache): Set<string> {
  const files = new Set<string>()
  const read = diskReader(options, buffers)
  unlessRefused(() =>
    read((disk) => readAndParse(disk.discover(mode, []), recordingOpens(disk, files), options, cache)),
  )
  return files
}

/** The options under which a definition reads this file, if it does: with the mode that the file is for. */
export function covering(
  file: string,
  definition: LoadOptions,
  buffers?: Buffers,
  cache: ParseCache = new Map(),
): LoadOptions | undefined {
  const modes = modeFiles(definition, buffers)
  const identity = identityOf(file)
  const own = modes.get(file) ?? [...modes].find(([each]) => identityOf(each) === identity)?.[1]
  // A `.local` file is still checked by itself where the definition skips those.
  const options = isLocalName(file) ? { ...definition, local: true } : definition
  const mode = [...new Set(own ? [own] : [definition.mode ?? DEFAULT_MODE, ...modes.values()])].find((each) =>
    layerFiles(options, each, buffers, cache).has(identity),
  )
  if (mode === undefined) return undefined
  return own || mode !== (definition.mode ?? DEFAULT_MODE) ? { ...options, mode } : options
}
