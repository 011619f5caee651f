// Entry point: the pipeline, for tools that run it on files of their own choosing.

export { BUNDLED_TARGETS } from './contracts/config-file.js'
export { isLocalName, isOptionalEntry, isPattern, MODE_MARK } from './contracts/file-entries.js'
export type { Explanation } from './contracts/loaded-types.js'
export { DEFAULT_MODE, loadRules } from './contracts/option-rules.js'
export type { FileEntry, LoadOptions } from './contracts/options.js'
export {
  aDelay,
  isSameContent,
  type RemoteRequest,
  type StandInSource,
} from './contracts/remote-source.js'
export { type RetryLater, type StoreRequest, withTexts } from './contracts/store.js'
export { watchRules } from './contracts/watch-types.js'
export { type ParseCache, readAndParse } from './files/file-layers.js'
export type { Format } from './formats/format.js'
export { findFormat, formatOf, isJeson, searchedExtensions } from './formats/known-formats.js'
export { parseConfig, refuseFormat } from './formats/parse-config.js'
export { resolutionOf } from './layers/merge-layers.js'
export { explain } from './pipeline/explain.js'
export { FILES_ONLY } from './pipeline/fallbacks.js'
export { isResolved, type NeededVariable, type PartialLoad, type ResolvedLoad } from './pipeline/load.js'
export { type Outcome, runPipeline, withoutVariables } from './pipeline/run.js'
export type { FileSystem, OpenFile } from './platform/file-system.js'
export { runWithRemote } from './publish/with-remote.js'
export { bounded, DEFAULT_INTERVAL, DEFAULT_TIMEOUT, jittered, pause } from './remote/timing.js'
export { hasSecretBeneath, isSecretShape } from './secrets/places.js'
export { Redactor } from './secrets/redactor.js'
export { Secrets } from './secrets/secrets.js'
export { spell } from './settings/setting.js'
