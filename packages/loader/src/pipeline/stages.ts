// The pipeline: from files, variables and flags to a frozen config. Every way of loading runs this function.
import type { Problem } from '@jeson/core/report'
import { convert } from '@jeson/schema/validation'
import { modeOf } from '../sources/environment.js'
import { readAndParse } from '../sources/file-layers.js'
import type { FileSystem } from '../sources/file-system.js'
import { mergeLayers, resolutionOf, type Sources } from '../sources/merge-layers.js'
import { freeze } from './freeze.js'
import type { Load } from './load.js'
import { validate } from './validate.js'

/** It yields where it may have to wait, so that the same lines serve callers that can and callers that cannot. */
export function* stages(load: Load, readSteadily: (read: (fileSystem: FileSystem) => Sources) => unknown): Stages {
  const { options } = load
  load.sources = yield readSteadily((fileSystem) => {
    const warnings: Problem[] = []
    const mode = modeOf(options.mode, fileSystem.env)
    const found = fileSystem.discover(mode, warnings)
    const files = readAndParse(found, fileSystem, options, load.parseCache)
    const environment = fileSystem.readEnvironment(mode, warnings)
    return mergeLayers(files, environment, { load, fileSystem, mode, warnings })
  })
  load.resolution = resolutionOf(load.sources.root, load.sources.environment, load)
  const converted = convert(load.resolution.value(), load.shape, load.resolution, load.sources.levelOf)
  const output = yield* validate(load, converted)
  load.config = freeze(output, load)
}

export type Stages = Generator<unknown, void, never>
