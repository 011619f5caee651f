// The state of one run of the pipeline. Each stage adds to it, and reports are drawn from it.
import type { Problem } from '@jeson/core/report'
import type { Resolution } from '@jeson/core/tree'
import type { Path } from '@jeson/core/values'
import type { Shape } from '@jeson/schema/validation'
import type { LoadOptions } from '../api/options.js'
import type { ParseCache } from '../sources/file-layers.js'
import type { Sources } from '../sources/merge-layers.js'

export interface NeededVariable {
  readonly path: Path
  readonly variable: string
}

export interface Load {
  readonly options: LoadOptions
  readonly shape: Shape
  readonly host: object | undefined
  /** The public function that is running, if it cannot wait for an async schema. */
  readonly syncCaller: string | undefined
  /** Set when only the host is new. What no host can change has been reported then. */
  readonly isRerun: boolean
  /** Check the files alone: what variables and an absent host would give is unknown. There is no config then. */
  readonly filesOnly: boolean
  readonly parseCache: ParseCache
  sources: Sources
  resolution: Resolution
  /** The value that the schema is given. */
  input: unknown
  config: unknown
  warnings: readonly Problem[]
  /** For `filesOnly`: the required keys that only a variable gives. */
  needed?: readonly NeededVariable[]
}

/** A load that may have stopped at any stage. */
export type PartialLoad = Pick<Load, 'shape'> & Partial<Load>
