// Runs a load with its remote layers.
import { loadLayers } from '#remote-layers'
import { isStandIn, type RemoteStatus } from '../contracts/remote-source.js'
import type { WatchOptions } from '../contracts/watch-types.js'
import { type Details, type Outcome, runPipeline } from '../pipeline/run.js'
import type { SourceReader } from '../pipeline/stages.js'
import type { RemoteLayers } from '../remote/layers.js'
import { Redactor } from '../secrets/redactor.js'

/** A check of the files alone opens no connection. */
export function remoteLayersOf(options: WatchOptions, { filesOnly }: Details): Promise<RemoteLayers> | undefined {
  const sources = options.remote?.filter((source) => !filesOnly || isStandIn(source))
  if (!sources?.length) return undefined
  return loadLayers().then(
    ({ RemoteLayers }) => new RemoteLayers(sources, options, (problems) => new Redactor().error(problems)),
  )
}

export async function runWithRemote(
  options: WatchOptions,
  read: SourceReader,
  details: Details = {},
): Promise<Outcome & { readonly remote?: readonly RemoteStatus[] }> {
  const loading = remoteLayersOf(options, details)
  if (!loading) return runPipeline(options, read, details)
  const layers = await loading
  const outcome = await layers.start((texts) => runPipeline(options, read, { ...details, ...texts }))
  return { ...outcome, remote: layers.status }
}
