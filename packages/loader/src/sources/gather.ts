import { merge } from '@jeson/core/merge.js'
import type { Node, Reference } from '@jeson/core/nodes.js'
import { DEFAULT_MAX_SIZE } from '@jeson/core/options.js'
import { type Problem, problemsOf, refuse } from '@jeson/core/report/problem.js'
import { quote } from '@jeson/core/report/wording.js'
import { Resolution } from '@jeson/core/resolve/resolution.js'
import { wholeOf } from '@jeson/core/source.js'
import { nodeOf } from '@jeson/core/value-layer.js'
import type { Shape } from '@jeson/schema/validation/shape.js'
import { shapeOf } from '@jeson/schema/validation/zod-shape.js'
import { paths } from '../node.js'
import { isFileNamePart, type LoadOptions } from '../options.js'
import { Discovery } from './discovery.js'
import { Disk } from './disk.js'
import { Environment, type Variable } from './environment.js'
import { type FileLayer, readFileLayers } from './file-layers.js'
import { flagLayers } from './flags.js'
import { Setting } from './setting.js'
import { readText } from './text-file.js'
import { variableLayers } from './variables.js'

/** Everything that one load read, merged but not resolved. It can be resolved for any host. */
export interface Sources {
  readonly options: LoadOptions
  readonly shape: Shape
  readonly layers: readonly Node[]
  readonly root: Node
  readonly references: readonly Reference[]
  readonly environment: Environment
  readonly files: readonly string[]
  readonly warnings: readonly Problem[]
}

/** One pass over the disk: what it saw there, and either the sources or why there are none. */
export type Reading = { readonly disk: Disk } & (
  | { readonly sources: Sources; readonly problems?: undefined }
  | { readonly problems: readonly Problem[] }
)

export function resolutionOf(
  root: Node,
  environment: Environment,
  options: LoadOptions,
  host: object | undefined,
): Resolution {
  const { maxDepth, maxExpansion } = options
  return new Resolution(root, { host, variable: (name) => environment.get(name), maxDepth, maxExpansion })
}

/** Discovers, reads, parses and merges, as often as it is asked to. All of it is synchronous. */
export class Gatherer {
  readonly options: LoadOptions
  readonly discovery: Discovery
  private readonly cwd: string
  private lastLayers: readonly FileLayer[] = []

  constructor(options: LoadOptions) {
    this.options = { ...options }
    this.cwd = paths.resolve(options.cwd ?? '')
    this.discovery = new Discovery(this.options, this.cwd)
  }

  newDisk(): Disk {
    return new Disk(this.cwd, this.options.maxSize ?? DEFAULT_MAX_SIZE)
  }

  /** What `disk` has seen already is not read again. */
  read(disk = this.newDisk()): Reading {
    try {
      return { disk, sources: this.gather(disk) }
    } catch (thrown) {
      return { disk, problems: problemsOf(thrown) }
    }
  }

  private mode(environment: Environment): string {
    const variable = this.options.mode === undefined ? environment.get('NODE_ENV') : undefined
    if (!variable) return this.options.mode ?? 'development'
    // `set NODE_ENV=production && …` on Windows leaves a space at the end.
    const mode = variable.text.trim()
    if (isFileNamePart(mode)) return mode
    const message = `${quote(variable.text)} cannot be the mode, which is part of file names. Change it, or pass mode.`
    return refuse({ code: 'invalid-option', message, at: wholeOf(variable.source) })
  }

  private gather(disk: Disk): Sources {
    const { options, cwd } = this
    const { envPrefix, argv } = options
    const real = options.env ?? process.env
    const mode = this.mode(new Environment(real))
    const shape = shapeOf(options.schema)
    const warnings: Problem[] = []

    const fileLayers = readFileLayers(disk, this.discovery.layers(disk, mode, warnings), options, this.lastLayers)
    this.lastLayers = fileLayers
    const references = fileLayers.flatMap((layer) => layer.references)
    const environment = new Environment(real)
    environment.readDotenv(disk, options, cwd, mode, warnings)
    const files = [...fileLayers.map(({ path }) => path), ...environment.files]

    const readSecret = ({ source, text }: Variable): string => {
      const path = paths.resolve(cwd, text)
      if (!disk.has(path) && !paths.isAbsolute(text) && !text.startsWith('.')) {
        // It is not repeated, because it may be the secret itself.
        const message = 'the file that this names does not exist. It takes a path, and not the value itself.'
        refuse({ code: 'not-found', message, at: wholeOf(source) })
      }
      const content = readText(disk, path, options.encoding, wholeOf(source))
      files.push(path)
      return content.replace(/(\r\n|\n|\r)$/, '')
    }

    let layers = [
      nodeOf(options.defaults ?? {}, { kind: 'option', name: 'defaults' }),
      ...fileLayers.map(({ root }) => root),
    ]
    if (envPrefix !== undefined || argv) {
      const root = new Setting(resolutionOf(merge(layers), environment, options, options.host), shape)
      const unused: Problem[] = []
      if (envPrefix !== undefined)
        layers = layers.concat(variableLayers(root, environment, envPrefix, readSecret, unused))
      // A variable that a file asks for by name is in use, whether or not it fits a key.
      const asked = new Set(references.map(({ name }) => name))
      warnings.push(...unused.filter(({ at }) => !asked.has(`env.${at?.source.name}`)))
      layers = layers.concat(flagLayers(root, argv ?? [], warnings))
    }
    if (options.overrides) layers.push(nodeOf(options.overrides, { kind: 'option', name: 'overrides' }))

    const allWarnings = fileLayers.flatMap((layer) => layer.warnings).concat(warnings)
    return { options, shape, layers, root: merge(layers), references, environment, files, warnings: allWarnings }
  }
}
