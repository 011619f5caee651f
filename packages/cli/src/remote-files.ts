// `--remote`: files in the place of a config's remote sources, so that a text is checked before it is published.
import type { RemoteSource } from '@jeson/loader'
import { Disk } from '@jeson/loader/node'
import type { LoadOptions, RemoteContent, RemoteRequest, StandInSource } from '@jeson/loader/pipeline'
import { type Flags, UsageError } from './arguments.js'
import { pathOf, readStdin, STDIN } from './document.js'

/** How often `--watch` looks at such a file, in milliseconds. */
const INTERVAL = 200

function fileSource(operand: string): StandInSource {
  const read = async (): Promise<Uint8Array> => {
    if (operand === '-') return readStdin()
    const disk = new Disk(process.cwd())
    if (!disk.has(pathOf(operand))) throw new Error('there is no such file')
    return disk.read(pathOf(operand))
  }
  // Standard input comes when its writer is done, however long that takes.
  return { name: operand === '-' ? STDIN : operand, isStandIn: true, interval: INTERVAL, timeout: 2 ** 31 - 1, read }
}

export function withRemoteFiles(configs: readonly LoadOptions[], flags: Flags): readonly LoadOptions[] {
  const files = flags.remote?.map(fileSource)
  if (!files) return configs
  const withSources = configs.filter(({ remote }) => remote?.length)
  if (new Set(withSources.map(({ remote }) => remote)).size > 1)
    throw new UsageError('several definitions have remote sources. Say with --name which one --remote is for.')
  return configs.map((options) => {
    if (withSources.length > 0 && !withSources.includes(options)) return options
    // Under --files-only the remaining sources are not read, and what they might give is left open.
    const unread = flags['files-only'] ? (options.remote?.slice(files.length) ?? []) : []
    return { ...options, remote: [...files, ...unread] }
  })
}

/** The same options, under which a check of the files alone still reads the sources. Each is read once. */
export function withLiveSources(options: LoadOptions): LoadOptions {
  function live(source: RemoteSource): StandInSource {
    const { name, id, optional, timeout } = source
    let content: Promise<RemoteContent> | undefined
    function read(request: RemoteRequest): Promise<RemoteContent> {
      content ??= source.read(request)
      return content
    }
    return { name, id, optional, timeout, isStandIn: true, read }
  }
  return { ...options, remote: options.remote?.map(live) }
}
