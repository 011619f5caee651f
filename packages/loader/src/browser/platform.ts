// The platform for browsers and edge workers, where the only files are `ConfigFile`s.
import { type Problem, quote, Refusal, refuse, wholeOf } from '@jeson/core/report'
import { type ConfigFile, isConfigFile } from '../contracts/config-file.js'
import { isOptionalEntry, placeOf } from '../contracts/file-entries.js'
import { isOptional } from '../contracts/option-rules.js'
import type { FileEntry } from '../contracts/options.js'
import type { WatchOptions } from '../contracts/watch-types.js'
import { Environment } from '../platform/environment.js'
import type { FileSystem, SyncReader } from '../platform/file-system.js'
import type { Platform } from '../platform/platform.js'

export { HAS_DISK } from './has-disk.js'

const NO_DISK = 'there is no disk here. Pass files: [file], with a .jes import or { name, text }.'

function diskOptionsIn({ cwd, dotenv, search = {}, poll, remoteCache }: WatchOptions): string[] {
  const given = { cwd, dotenv, search: Object.values(search).includes(true), poll, remoteCache }
  return Object.entries(given).flatMap(([name, value]) => (value ? name : []))
}

const expand = (entries: readonly FileEntry[]): (string | ConfigFile)[] =>
  entries.filter((entry) => !isOptionalEntry(entry)).map((entry) => (isConfigFile(entry) ? entry : `${placeOf(entry)}`))

function reader(options: WatchOptions): SyncReader {
  const { files, env = {} } = options
  const fileSystem: FileSystem = {
    env,
    argv: [],
    expand,
    discover() {
      const problems = diskOptionsIn(options).map(
        (name): Problem => ({
          code: 'invalid-option',
          message: `the option ${name} needs a disk, and there is none here. Leave it out.`,
        }),
      )
      if (!files && !options.remote?.length && !isOptional(options))
        problems.push({ code: 'invalid-option', message: `no file can be searched for, because ${NO_DISK}` })
      if (problems.length > 0) throw new Refusal(problems)
      return expand(files ?? [])
    },
    open: (path, at) =>
      refuse({ code: at ? 'not-found' : 'invalid-option', message: `cannot read ${quote(path)}: ${NO_DISK}`, at }),
    readEnvironment: () => new Environment(env, []),
    readSecret: ({ source }) =>
      refuse({ code: 'not-found', message: 'this names a file, and there is no disk here.', at: wholeOf(source) }),
  }
  return (read) => read(fileSystem)
}

const idle = async (): Promise<void> => {}

export const platform: Platform = {
  reader,
  monitor: (options) => ({
    read: reader(options),
    isCurrent: () => true,
    follow() {},
    start: idle,
    close: idle,
  }),
  defer: (callback) => void setTimeout(callback),
}
