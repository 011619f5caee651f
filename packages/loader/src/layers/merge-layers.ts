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
import { shapeOf } from '@jeson/schema/validation'
import type { LoadOptions } from '../contracts/options.js'
import type { FileLayer } from '../files/file-layers.js'
import type { Environment } from '../platform/environment.js'
import type { FileSystem, PassedOver } from '../platform/file-system.js'
import type { RevertedText } from '../platform/remote-cache.js'
import { currentPath, renamesOf } from '../renames/renames.js'
import { takesEmptyText } from '../settings/infer-type.js'
import { Setting } from '../settings/setting.js'
import { interpolate } from '../variables/interpolate.js'
import { ServiceLinks } from '../variables/service-links.js'
import { FILE_SUFFIX } from '../variables/variable-names.js'
import { type VariableRead, variableReads } from '../variables/variable-reads.js'
import { OldNames } from './old-names.js'
import { type OutsideLayers, outsideLayers } from './outside-layers.js'

/** How strong a source is. All variables of one file are level, and so are all flags. */
export type LevelOf = (source: Source) => number

/** The whole of a file, a remote text or a variable. */
export interface InputText {
  readonly kind: RevertedText['kind']
  readonly text: string
  readonly place: Place
}

/** What one load has read, before it is merged. */
interface Inputs {
  readonly mode: string
  readonly fileSystem: FileSystem
  /** The local files and then the remote texts, weakest first. */
  readonly fileLayers: readonly FileLayer[]
  readonly environment: Environment
  readonly passedOver: PassedOver | undefined
  /** What only the search for files, the remote sources and the parser of `.env` files can know. */
  readonly warnings: Readonly<Record<'search' | 'remote' | 'dotenv', readonly Problem[]>>
}

/** Everything that one load read, merged but not resolved. It can be resolved for any host. */
export interface Sources extends Inputs {
  readonly layers: readonly Node[]
  readonly root: Node
  readonly references: readonly Reference[]
  /** The names that the files read as `env.NAME`, or through a placeholder. */
  readonly referenced: ReadonlySet<string>
  /** Where they read them. It is empty if none of those variables is set. */
  readonly reads: readonly VariableRead[]
  readonly links: ServiceLinks
  readonly unmet: readonly UnmetCondition[]
  /** Under `filesOnly` every condition counts as met. This gives the layers with none met. */
  ifUnset(): Sources
  /** Absent if neither variables nor flags are layers. */
  readonly outside: OutsideLayers | undefined
  /** Absent without the `renamed` option. */
  readonly oldNames: OldNames | undefined
  readonly levelOf: LevelOf
  readonly files: readonly string[]
  /** The texts that the config is made from, by their names in reports. */
  texts(): ReadonlyMap<string, InputText>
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
  { environment, oldNames }: Pick<Sources, 'environment' | 'oldNames'>,
  { options, host, filesOnly, takesFallbacks }: Request,
): Resolution {
  const { maxDepth, maxExpansion } = options
  return new Resolution(root, {
    host,
    filesOnly: filesOnly !== undefined,
    takesFallbacks,
    variable: environment.readBy,
    startsOf: oldNames?.startsOf,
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

function textsOf({ fileLayers, environment }: Inputs, outside?: OutsideLayers): Map<string, InputText> {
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
  for (const { text, root, isRemote } of fileLayers)
    add(root.source.name, isRemote ? 'remote' : 'file', text, root.source)
  const contents = new Map(outside?.variables.map(({ variable, file }) => [variable, file?.text]))
  for (const variable of environment.asked)
    add(variable.source.name, 'variable', contents.get(variable) ?? variable.text, variable.source)
  return texts
}

export function mergeLayers(inputs: Inputs, load: Request): Sources {
  const { environment } = inputs
  const { options } = load
  const fileLayers = options.interpolate ? interpolate(inputs.fileLayers) : inputs.fileLayers
  const { envPrefix, variables, variableFiles, argv, flags, keepEmpty, defaults = {}, overrides } = options
  const shape = shapeOf(options.schema)
  const references = fileLayers.flatMap((layer) => layer.references)
  const referenced = new Set(references.flatMap((each) => variableNamedBy(each) ?? []))
  const weakest = nodeOf(defaults, { kind: 'option', name: 'defaults' })
  const oldNames = options.renamed && new OldNames(renamesOf(options.renamed, shape), shape)
  const roots = [weakest, ...fileLayers.map(({ root }) => root)]

  const links = new ServiceLinks(environment)
  const reads = [...referenced].some(
    (name) => environment.get(name) || environment.get(name + FILE_SUFFIX) || (keepEmpty && environment.getEmpty(name)),
  )
    ? variableReads(merge(roots.map((root) => oldNames?.moved(root) ?? root)), shape)
    : []
  for (const read of reads) {
    if (links.passesOver(read.name, read.shape)) environment.hide(read.name)
    if (keepEmpty && takesEmptyText(read.shape)) environment.keepEmptyFor(read.reference, read.name)
  }
  // A placeholder's own operator says what an empty variable means.
  for (const each of references) if (each.placeholder) environment.keepEmptyFor(each, variableNamedBy(each) as string)
  const unmet: UnmetCondition[] = []
  const isSet = load.filesOnly && !load.takesFallbacks ? () => true : environment.readBy
  const written = [
    weakest,
    ...fileLayers.map(({ root, hasConditions }) => (hasConditions ? settleConditions(root, isSet, unmet) : root)),
  ].map((layer, index) => oldNames?.add(layer, roots[index]) ?? layer)
  const renames = oldNames?.renames ?? []
  const context = { ...inputs, options, links, referenced }
  const outside =
    envPrefix !== undefined || variables || variableFiles || argv?.length || flags
      ? outsideLayers(
          new Setting({ files: resolutionOf(merge(written), { environment, oldNames }, load), renames }, shape),
          context,
        )
      : undefined
  const strongest = overrides ? [nodeOf(overrides, { kind: 'option', name: 'overrides' })] : []
  const layers = [
    ...written,
    ...(outside ? (oldNames?.addOutside(outside) ?? outside.layers) : []),
    ...strongest.map((layer) => oldNames?.add(layer) ?? layer),
  ]
  return {
    ...inputs,
    layers,
    root: merge(layers),
    references,
    referenced,
    reads,
    links,
    outside,
    oldNames,
    unmet: unmet.map(({ path, node }) => ({ path: currentPath(path, renames), node })),
    ifUnset: () => mergeLayers(inputs, { ...load, takesFallbacks: true }),
    levelOf: levelsOf(layers),
    files: [...fileLayers.map(({ path }) => path), ...environment.files, ...(outside?.files ?? [])],
    texts: () => textsOf(inputs, outside),
  }
}
