// What each stage of the pipeline gives. Each result holds the one before it, and reports are drawn from the last.
import type { Problem } from '@jeson/core/report'
import type { Resolution } from '@jeson/core/tree'
import type { Path } from '@jeson/core/values'
import type { Issue, Shape } from '@jeson/schema/validation'
import type { LoadOptions } from '../contracts/options.js'
import type { FileLayer, ParseCache } from '../files/file-layers.js'
import type { Sources } from '../layers/merge-layers.js'
import type { Revert } from '../platform/remote-cache.js'
import type { Steps } from './steps.js'

export interface NeededVariable {
  readonly path: Path
  readonly variable: string
}

export interface SchemaResult {
  readonly issues: readonly Issue[]
  /** Absent if the schema refused. */
  readonly accepted?: { readonly output: unknown }
  readonly needed?: readonly NeededVariable[]
}

/** How the files alone are validated. Tools pass it in, so that an app's bundle and start-up are spared its code. */
export interface FilesCheck {
  checkSchema(load: Converted): Steps<SchemaResult>
  /** `ifUnset` gives the same load with each fallback taken. */
  withFallbacks(checked: Validated, ifUnset: () => Converted): Steps<Validated>
}

export interface LoadRequest {
  readonly options: LoadOptions
  readonly shape: Shape
  readonly host: object | undefined
  /** The public function that is running, if it cannot wait for an async schema. */
  readonly syncCaller: string | undefined
  /** Set when only the host is new. What no host can change has been reported then. */
  readonly isRerun: boolean
  /** Check the files alone: what variables and an absent host would give is unknown. There is no config then. */
  readonly filesOnly: FilesCheck | undefined
  /** Leave encrypted values unknown, as `filesOnly` does too. */
  readonly isKeyless?: boolean | undefined
  /** For the second run of `filesOnly`, which checks the fallbacks. */
  readonly takesFallbacks?: boolean
  readonly parseCache: ParseCache
  /** Gives the layers of the remote sources. It is called whenever the files are read. */
  readonly remoteLayers?: ((warnings: Problem[]) => readonly FileLayer[]) | undefined
  /** A load that has the texts of one of these is refused. */
  readonly reverts?: readonly Revert[] | undefined
  /** For a start: this revert's files are read as they were before it. */
  readonly restores?: Revert | undefined
  /** Waits for an async schema, and rejects if it gives up. By default the load waits for as long as it takes. */
  readonly waitFor?: (<Verdict>(verdict: Promise<Verdict>) => Promise<Verdict>) | undefined
}

export interface Merged extends LoadRequest {
  readonly sources: Sources
}

export interface Resolved extends Merged {
  readonly resolution: Resolution
}

export interface Converted extends Resolved {
  /** The value that the schema is given. */
  readonly input: unknown
  readonly conversionIssues: readonly Issue[]
}

export interface Validated extends Converted {
  readonly output: unknown
  /** Absent if the load is accepted. */
  readonly errors: readonly Problem[] | undefined
  readonly warnings: readonly Problem[]
  /** For `filesOnly`: the required keys that only a variable gives. */
  readonly needed: readonly NeededVariable[]
  /** For `filesOnly`: the same load with each fallback taken. */
  readonly ifUnset?: Converted
}

export interface Load extends Validated {
  readonly config: unknown
}

/** `{ ...earlier, ...added }`. Node 20 takes a microsecond for each key that is added to a spread, and `resolve` adds many. */
export const extend = <Earlier extends object, Added extends object>(earlier: Earlier, added: Added): Earlier & Added =>
  Object.assign({}, earlier, added)

/** A load that may have stopped at any stage. */
export type PartialLoad = Pick<Load, 'shape'> & Partial<Load>
