// Entry point: the pipeline, for tools that run it on files of their own choosing.

export { type LoadOptions, loadRules } from './api/options.js'
export type { Explanation } from './api/types.js'
export { watchRules } from './api/watch-types.js'
export { explain } from './pipeline/explain.js'
export type { NeededVariable, PartialLoad } from './pipeline/load.js'
export { type Outcome, runPipeline, withoutVariables } from './pipeline/run.js'
export { hasSecretBeneath, isSecretShape } from './secrets/places.js'
export { Redactor } from './secrets/redactor.js'
export { type ParseCache, readAndParse } from './sources/file-layers.js'
export type { FileSystem } from './sources/file-system.js'
export { refuseOtherFormat } from './sources/other-format.js'
export { spell } from './sources/setting.js'
