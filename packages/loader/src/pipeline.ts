// Entry point: the pipeline, for tools that run it on files of their own choosing.

export { type LoadOptions, loadRules } from './api/options.js'
export type { Explanation } from './api/types.js'
export { explain } from './pipeline/explain.js'
export { type Outcome, runPipeline } from './pipeline/run.js'
export { Redactor } from './secrets/redactor.js'
export { refuseOtherFormat } from './sources/other-format.js'
