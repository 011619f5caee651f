// Reads the entries of the `files` option.
import { type ConfigFile, isConfigFile } from './config-file.js'
import type { FileEntry, FilePattern } from './options.js'

export const MODE_MARK = '{mode}'

export const isPattern = (entry: FileEntry): entry is FilePattern =>
  typeof entry === 'object' && 'path' in entry && !isConfigFile(entry)

export const isOptionalEntry = (entry: FileEntry): entry is FilePattern => isPattern(entry) && entry.optional === true

export const placeOf = (entry: Exclude<FileEntry, ConfigFile>): string | URL => (isPattern(entry) ? entry.path : entry)

/** Whether a file is for one machine, as `app.local.jes` and `local-production.yaml` are. */
export const isLocalName = (path: string): boolean => /(^|[/\\._-])local([._-][^/\\]*)?$/.test(path)

// It is registered, because `jeson/node-config` is built apart from the loader.
const LAST_PLACE = Symbol.for('jeson.lastPlace')

/** Marks an entry as node-config's. If several such entries lead to one file, as through a link, the last one counts. */
export const withLastPlace = (entry: FilePattern): FilePattern =>
  Object.defineProperty(entry, LAST_PLACE, { value: true })

export const takesLastPlace = (entry: FileEntry): boolean => typeof entry === 'object' && LAST_PLACE in entry
