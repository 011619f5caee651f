// Runs a load with its remote layers.
import { isStandIn, type RemoteSource, type RemoteStatus } from '../contracts/remote-source.js'
import type { WatchOptions } from '../contracts/watch-types.js'
import { type Details, type Outcome, runPipeline } from '../pipeline/run.js'
import type { SourceReader } from '../pipeline/stages.js'
import { RemoteLayers } from '../remote/layers.js'

/** A check of the files alone opens no connection. */
export const sourcesToRead = ({ remote = [] }: WatchOptions, { filesOnly }: Details): RemoteSource[] =>
  remote.filter((source) => !filesOnly || isStandIn(source))

export async function runWithRemote(
  options: WatchOptions,
  read: SourceReader,
  details: Details = {},
): Promise<Outcome & { readonly remote?: readonly RemoteStatus[] }> {
  const sources = sourcesToRead(options, details)
  if (sources.length === 0 && options.remoteCache === undefined) return runPipeline(options, read, details)
  const layers = new RemoteLayers(sources, options)
  const outcome = await layers.start((remote) => runPipeline(options, read, { ...details, ...remote }))
  await layers.close()
  return { ...outcome, remote: layers.status }
}
