// Stacks the defaults, the files, the variables, the flags and the overrides, and merges them into one tree.
import { type Place, type Problem, type Source, wholeOf } from '@jeson/core/report'
import {
  merge,
  type Node,
  nodeOf,
  type Reference,
  Resolution,
  settleConditions,
  type UnmetCondition,
  variableNamedBy,
} from '@jeson/core/tree'
import { type LevelOf, shapeOf, takesEmptyText } from '@jeson/schema/validation'
import type { LoadOptions } from '../contracts/options.js'
import type { FileLayer } from '../files/file-layers.js'
import type { Environment } from '../platform/environment.js'
import type { FileSystem } from '../platform/file-system.js'
import type { RevertedText } from '../platform/remote-cache.js'
import { ServiceLinks } from '../variables/service-links.js'
import { Setting } from '../variables/setting.js'
import { readAdvice } from '../variables/variable-advice.js'
import { FILE_SUFFIX } from '../variables/variable-names.js'
import { variableReads } from '../variables/variable-reads.js'
import { layerAdvice } from './layer-advice.js'
import { type OutsideLayers, outsideLayers } from './outside-layers.js'

/** The whole of a file, a remote text or a variable. */
export interface InputText {
  readonly kind: RevertedText['kind']
  readonly text: string
  readonly place: Place
}

/** Everything that one load read, merged but not resolved. It can be resolved for any host. */
export interface Sources {
  readonly layers: readonly Node[]
  readonly root: Node
  readonly references: readonly Reference[]
  readonly unmet: readonly UnmetCondition[]
  /** Under `filesOnly` every condition counts as met. This gives the layers with none met. */
  ifUnset(): Sources
  readonly environment: Environment
  /** Absent if neither variables nor flags are layers. */
  readonly outside: OutsideLayers | undefined
  readonly levelOf: LevelOf
  readonly files: readonly string[]
  /** The texts that the config is made from, by their names in reports. */
  texts(): ReadonlyMap<string, InputText>
  readonly warnings: readonly Problem[]
}

/** What a load was asked for. */
interface Request {
  readonly options: LoadOptions
  readonly host: object | undefined
  readonly filesOnly?: object | undefined
  readonly takesFallbacks?: boolean
}

export function resolutionOf(
  root: Node,
  environment: Environment,
  { options, host, filesOnly, takesFallbacks }: Request,
): Resolution {
  const { maxDepth, maxExpansion } = options
  return new Resolution(root, {
    host,
    filesOnly: filesOnly !== undefined,
    takesFallbacks,
    variable: environment.readBy,
    maxDepth,
    maxExpansion,
  })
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

function textsOf(
  layers: readonly FileLayer[],
  environment: Environment,
  outside?: OutsideLayers,
): Map<string, InputText> {
  const texts = new Map<string, InputText>()
  function add(name: string, kind: InputText['kind'], text: string, source: Source): void {
    // Two URLs that differ only in their queries have one name.
    texts.set(name, {
      kind,
      text: (texts.get(name)?.text ?? '') + text,
      place: wholeOf({ ...source, text: undefined }),
    })
  }
  // A file's short name is the same in the folder of the next release.
  for (const { text, root, isRemote } of layers) add(root.source.name, isRemote ? 'remote' : 'file', text, root.source)
  for (const variable of environment.asked)
    add(variable.source.name, 'variable', outside?.secrets.get(variable) ?? variable.text, variable.source)
  return texts
}

interface ReadContext {
  readonly load: Request
  readonly fileSystem: FileSystem
  readonly mode: string
  readonly warnings: Problem[]
}

export function mergeLayers(fileLayers: readonly FileLayer[], environment: Environment, context: ReadContext): Sources {
  const { load, fileSystem, mode, warnings } = context
  const { options } = load
  const { envPrefix, variables, variableFiles, argv, flags, keepEmpty, defaults = {}, overrides } = options
  const shape = shapeOf(options.schema)
  const references = fileLayers.flatMap((layer) => layer.references)
  const asked = new Set(references.flatMap((each) => variableNamedBy(each) ?? []))
  const isAskedFor = (name: string): boolean => asked.has(name)
  const weakest = nodeOf(defaults, { kind: 'option', name: 'defaults' })

  const links = new ServiceLinks(environment)
  const reads = [...asked].some(
    (name) => environment.get(name) || environment.get(name + FILE_SUFFIX) || (keepEmpty && environment.getEmpty(name)),
  )
    ? variableReads(merge([weakest, ...fileLayers.map(({ root }) => root)]), shape)
    : []
  for (const read of reads) {
    if (links.passesOver(read)) environment.hide(read.name)
    if (keepEmpty && takesEmptyText(read.shape)) environment.keepEmptyFor(read.reference, read.name)
  }
  const unmet: UnmetCondition[] = []
  const isSet = load.filesOnly && !load.takesFallbacks ? () => true : environment.readBy
  const written = [
    weakest,
    ...fileLayers.map(({ root, hasConditions }) => (hasConditions ? settleConditions(root, isSet, unmet) : root)),
  ]
  const outside =
    envPrefix !== undefined || variables || variableFiles || argv?.length || flags
      ? outsideLayers(new Setting(resolutionOf(merge(written), environment, load), shape), {
          options,
          fileSystem,
          mode,
          warnings,
          environment,
          links,
          isAskedFor,
        })
      : undefined
  const strongest = overrides ? [nodeOf(overrides, { kind: 'option', name: 'overrides' })] : []
  const layers = [...written, ...(outside?.layers ?? []), ...strongest]

  const root = merge(layers)
  const prefix = outside?.names.prefix
  const inUse = environment.setInFiles.filter(
    (each) =>
      asked.has(each.source.name) || outside?.used.includes(each) || (prefix && each.source.name.startsWith(prefix)),
  )
  const advice = [
    ...links.advice,
    ...readAdvice(reads, references, { environment, used: outside?.used ?? [] }),
    ...layerAdvice(root, inUse, { options, mode }),
  ]
  return {
    layers,
    root,
    references,
    environment,
    outside,
    unmet,
    ifUnset: () =>
      mergeLayers(fileLayers, environment, { ...context, load: { ...load, takesFallbacks: true }, warnings: [] }),
    levelOf: levelsOf(layers),
    files: [...fileLayers.map(({ path }) => path), ...environment.files, ...(outside?.files ?? [])],
    texts: () => textsOf(fileLayers, environment, outside),
    warnings: [...fileLayers.flatMap((layer) => layer.warnings), ...warnings, ...advice],
  }
}
