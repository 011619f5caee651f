// Stacks the defaults, the files, the variables, the flags and the overrides, and merges them into one tree.
import type { Problem, Source } from '@jeson/core/report'
import {
  merge,
  type Node,
  nodeOf,
  type Reference,
  Resolution,
  settleConditions,
  variableNamedBy,
} from '@jeson/core/tree'
import { type LevelOf, shapeOf } from '@jeson/schema/validation'
import type { LoadOptions } from '../contracts/options.js'
import type { Environment, Variable } from '../platform/environment.js'
import type { FileSystem } from '../platform/file-system.js'
import type { FileLayer } from './file-layers.js'
import { flagLayers } from './flags.js'
import { layerAdvice } from './layer-advice.js'
import { ServiceLinks } from './service-links.js'
import { Setting } from './setting.js'
import { VariableNames } from './variable-names.js'
import { variableLayers } from './variables.js'

/** Everything that one load read, merged but not resolved. It can be resolved for any host. */
export interface Sources {
  readonly layers: readonly Node[]
  readonly root: Node
  readonly references: readonly Reference[]
  readonly environment: Environment
  /** Absent without `envPrefix`. */
  readonly names: VariableNames | undefined
  readonly levelOf: LevelOf
  readonly files: readonly string[]
  readonly warnings: readonly Problem[]
}

/** What a load was asked for. */
interface Request {
  readonly options: LoadOptions
  readonly host: object | undefined
  readonly filesOnly: boolean
}

export function resolutionOf(root: Node, environment: Environment, { options, host, filesOnly }: Request): Resolution {
  const { maxDepth, maxExpansion } = options
  return new Resolution(root, { host, filesOnly, variable: (name) => environment.get(name), maxDepth, maxExpansion })
}

function levelsOf(layers: readonly Node[]): LevelOf {
  const levels = new Map<Source, number>()
  let level = 0
  for (const [index, { source }] of layers.entries()) {
    const before = layers[index - 1]?.source
    if (source.kind === 'file' || source.kind !== before?.kind || source.file !== before.file) level++
    levels.set(source, level)
  }
  return (source) => levels.get(source) ?? 0
}

export interface ReadContext {
  readonly load: Request
  readonly fileSystem: FileSystem
  readonly mode: string
  readonly warnings: Problem[]
}

export function mergeLayers(fileLayers: readonly FileLayer[], environment: Environment, context: ReadContext): Sources {
  const { load, fileSystem, mode, warnings } = context
  const { options } = load
  const { envPrefix, argv, defaults = {}, overrides } = options
  const shape = shapeOf(options.schema)
  const references = fileLayers.flatMap((layer) => layer.references)
  const asked = new Set(references.flatMap((each) => variableNamedBy(each) ?? []))
  const files = [...fileLayers.map(({ path }) => path), ...environment.files]
  const readSecret = (variable: Variable): string => {
    const { path, text } = fileSystem.readSecret(variable)
    files.push(path)
    return text.replace(/(\r\n|\n|\r)$/, '')
  }

  const links = new ServiceLinks(environment)
  if ([...asked].some((name) => links.has(name))) for (const { root } of fileLayers) links.hideFrom(root, shape)
  const isSet = (name: string): boolean => load.filesOnly || environment.get(name) !== undefined
  let layers = [
    nodeOf(defaults, { kind: 'option', name: 'defaults' }),
    ...fileLayers.map(({ root, hasConditions }) => (hasConditions ? settleConditions(root, isSet) : root)),
  ]
  let names: VariableNames | undefined
  if (envPrefix !== undefined || argv) {
    const root = new Setting(resolutionOf(merge(layers), environment, load), shape)
    names = envPrefix === undefined ? undefined : new VariableNames(root, envPrefix, environment)
    const isAskedFor = (name: string): boolean => asked.has(name)
    if (names) layers = layers.concat(variableLayers({ environment, names, warnings, readSecret, isAskedFor }, links))
    layers = layers.concat(flagLayers(root, argv ?? [], warnings))
  }
  if (overrides) layers.push(nodeOf(overrides, { kind: 'option', name: 'overrides' }))

  const root = merge(layers)
  const inUse = environment.setInFiles.filter(
    ({ source }) => asked.has(source.name) || (names && source.name.startsWith(names.prefix)),
  )
  const advice = [...links.advice, ...layerAdvice(root, inUse, { options, mode })]
  const allWarnings = [...fileLayers.flatMap((layer) => layer.warnings), ...warnings, ...advice]
  return { layers, root, references, environment, names, levelOf: levelsOf(layers), files, warnings: allWarnings }
}
