// The state of one run of the pipeline. Each stage adds to it, and reports are drawn from it.
import type { Problem } from '@jeson/core/report'
import type { Resolution } from '@jeson/core/tree'
import type { Shape } from '@jeson/schema/validation'
import type { LoadOptions } from '../api/options.js'
import type { ParseCache } from '../sources/file-layers.js'
import type { Sources } from '../sources/merge-layers.js'

export interface Load {
  readonly options: LoadOptions
  readonly shape: Shape
  readonly host: object | undefined
  /** The public function that is running, if it cannot wait for an async schema. */
  readonly syncCaller: string | undefined
  /** Set when only the host is new. What no host can change has been reported then. */
  readonly isRerun: boolean
  readonly parseCache: ParseCache
  sources: Sources
  resolution: Resolution
  /** The value that the schema is given. */
  input: unknown
  config: unknown
  warnings: readonly Problem[]
}

/** A load that may have stopped at any stage. */
export type PartialLoad = Pick<Load, 'shape'> & Partial<Load>
