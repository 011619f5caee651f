// Stacks the defaults, the files, the variables, the flags and the overrides, and merges them into one tree.
import type { Problem } from '@jeson/core/report'
import { merge, type Node, nodeOf, type Reference, Resolution } from '@jeson/core/tree'
import { shapeOf } from '@jeson/schema/validation'
import type { LoadOptions } from '../api/options.js'
import type { Environment, Variable } from './environment.js'
import type { FileLayer } from './file-layers.js'
import type { FileSystem } from './file-system.js'
import { flagLayers } from './flags.js'
import { Setting } from './setting.js'
import { variableLayers } from './variables.js'

/** Everything that one load read, merged but not resolved. It can be resolved for any host. */
export interface Sources {
  readonly layers: readonly Node[]
  readonly root: Node
  readonly references: readonly Reference[]
  readonly environment: Environment
  readonly files: readonly string[]
  readonly warnings: readonly Problem[]
}

export function resolutionOf(root: Node, environment: Environment, options: LoadOptions, host?: object): Resolution {
  const { maxDepth, maxExpansion } = options
  return new Resolution(root, { host, variable: (name) => environment.get(name), maxDepth, maxExpansion })
}

export function mergeLayers(
  fileLayers: readonly FileLayer[],
  environment: Environment,
  { options, fileSystem, warnings }: { options: LoadOptions; fileSystem: FileSystem; warnings: Problem[] },
): Sources {
  const { envPrefix, argv, defaults = {}, overrides } = options
  const references = fileLayers.flatMap((layer) => layer.references)
  const files = [...fileLayers.map(({ path }) => path), ...environment.files]
  const readSecret = (variable: Variable): string => {
    const { path, text } = fileSystem.readSecret(variable)
    files.push(path)
    return text.replace(/(\r\n|\n|\r)$/, '')
  }

  let layers = [nodeOf(defaults, { kind: 'option', name: 'defaults' }), ...fileLayers.map(({ root }) => root)]
  if (envPrefix !== undefined || argv) {
    const root = new Setting(resolutionOf(merge(layers), environment, options, options.host), shapeOf(options.schema))
    const unused: Problem[] = []
    if (envPrefix !== undefined)
      layers = layers.concat(variableLayers(root, environment, envPrefix, readSecret, unused))
    // A variable that a file asks for by name is in use, whether or not it fits a key.
    const asked = new Set(unused.length > 0 ? references.map(({ name }) => name) : [])
    warnings.push(...unused.filter(({ at }) => !asked.has(`env.${at?.source.name}`)))
    layers = layers.concat(flagLayers(root, argv ?? [], warnings))
  }
  if (overrides) layers.push(nodeOf(overrides, { kind: 'option', name: 'overrides' }))

  const allWarnings = fileLayers.flatMap((layer) => layer.warnings).concat(warnings)
  return { layers, root: merge(layers), references, environment, files, warnings: allWarnings }
}
