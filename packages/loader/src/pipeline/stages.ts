// The pipeline: from files, variables and flags to a frozen config. Every way of loading runs this function.
import { type Problem, problemsOf } from '@jeson/core/report'
import { HAS_DISK } from '#platform'
import { decryptLayer, readAndParse } from '../files/file-layers.js'
import { mergeLayers, resolutionOf, type Sources } from '../layers/merge-layers.js'
import { refuseReverted, withEarlierFiles } from '../layers/reverts.js'
import { modeOf } from '../platform/environment.js'
import type { FileSystem, PlaintextOf } from '../platform/file-system.js'
import { convert } from './convert.js'
import { refuseEncryptedVariables, withDecryptedSecrets, withDecryption } from './decrypt.js'
import { freeze } from './freeze.js'
import {
  type Converted,
  extend,
  type Load,
  type LoadRequest,
  type Merged,
  type PartialLoad,
  type Resolved,
} from './load.js'
import type { Steps } from './steps.js'
import { refuseTwoValues } from './two-values.js'
import { validate } from './validate.js'

export type SourceReader = (read: (fileSystem: FileSystem) => Sources) => Sources | Promise<Sources>

export type Result =
  | { readonly load: Load; readonly errors?: undefined }
  | { readonly load: PartialLoad; readonly errors: readonly Problem[] }

/** A refusal comes with the result of the last stage that finished, which tells the report what is secret. */
export function* stages(request: LoadRequest, readSteadily: SourceReader): Steps<Result> {
  let furthest: PartialLoad = request
  function reach<Stage extends LoadRequest>(stage: Stage): Stage {
    furthest = stage
    return stage
  }
  try {
    const read = (plaintextOf: PlaintextOf) => readSteadily((files) => readSources(request, files, plaintextOf))
    const merged = reach(extend(request, { sources: yield* withDecryption(request, read) }))
    const resolved = reach(resolve(merged))
    const converted = reach(convertText(resolved))
    // Not sooner, since only now is it known which variables the config reads.
    merged.sources.environment.fixAsked()
    refuseEncryptedVariables(merged.sources.environment)
    refuseTwoValues(merged)
    if (request.reverts?.length) refuseReverted(request.reverts, merged.sources)
    const checked = reach(yield* validate(converted))
    const validated = request.filesOnly
      ? yield* request.filesOnly.withFallbacks(checked, () => ifUnset(merged))
      : checked
    if (validated.errors) return { load: validated, errors: validated.errors }
    return { load: extend(validated, { config: freeze(validated) }) }
  } catch (thrown) {
    return { load: furthest, errors: problemsOf(thrown) }
  }
}

/** Discover, read, parse, decrypt and merge. They run again if a file changes meanwhile. */
function readSources(request: LoadRequest, present: FileSystem, plaintextOf: PlaintextOf): Sources {
  const { options, parseCache, restores } = request
  const restored = HAS_DISK && restores ? withEarlierFiles(present, restores) : present
  const fileSystem = HAS_DISK ? withDecryptedSecrets(restored, plaintextOf) : restored
  const warnings = { search: [], remote: [], dotenv: [] }
  const mode = modeOf(options.mode, fileSystem.env)
  const found = fileSystem.discover(mode, warnings.search)
  const files = readAndParse(found, fileSystem, options, parseCache)
  const fileLayers = [...files, ...(request.remoteLayers?.(warnings.remote) ?? [])].map((layer) =>
    decryptLayer(layer, plaintextOf, options),
  )
  const environment = fileSystem.readEnvironment(mode, warnings.dotenv, plaintextOf)
  const passedOver = fileSystem.passedOver?.(mode, found)
  return mergeLayers({ mode, fileSystem, fileLayers, environment, passedOver, warnings }, request)
}

function resolve(load: Merged): Resolved {
  return extend(load, { resolution: resolutionOf(load.sources.root, load.sources, load) })
}

function convertText(load: Resolved): Converted {
  const { resolution, shape, sources } = load
  const { value, issues } = convert(resolution.value(), shape, resolution, sources.levelOf)
  return extend(load, { input: value, conversionIssues: issues })
}

function ifUnset(load: Merged): Converted {
  return convertText(resolve({ ...load, takesFallbacks: true, sources: load.sources.ifUnset() }))
}
