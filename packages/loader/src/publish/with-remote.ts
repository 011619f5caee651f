// Runs a load with its remote layers.
import { isStandIn, type RemoteStatus } from '../contracts/remote-source.js'
import type { WatchOptions } from '../contracts/watch-types.js'
import { type Details, type Outcome, runPipeline } from '../pipeline/run.js'
import type { SourceReader } from '../pipeline/stages.js'
import { RemoteLayers } from '../remote/layers.js'

/** A check of the files alone opens no connection. */
export function remoteLayersOf(options: WatchOptions, { filesOnly }: Details): RemoteLayers | undefined {
  const sources = options.remote?.filter((source) => !filesOnly || isStandIn(source))
  return sources?.length ? new RemoteLayers(sources, options) : undefined
}

export async function runWithRemote(
  options: WatchOptions,
  read: SourceReader,
  details: Details = {},
): Promise<Outcome & { readonly remote?: readonly RemoteStatus[] }> {
  const layers = remoteLayersOf(options, details)
  if (!layers) return runPipeline(options, read, details)
  const outcome = await layers.start((remote) => runPipeline(options, read, { ...details, ...remote }))
  await layers.close()
  return { ...outcome, remote: layers.status }
}
