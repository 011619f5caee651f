// Tells a config from what a store sends in place of one: an empty text, or a proxy's error with the status 200.
import { didYouMean, nearest, type Problem, placeAt, positionOf, unlessRefused } from '@jeson/core/report'
import { keyPlace } from '@jeson/core/tree'
import { namedKeys, type Shape, shapeOf } from '@jeson/schema/validation'
import { platform } from '#platform'
import type { LoadOptions } from '../contracts/options.js'
import { modeOf } from '../platform/environment.js'
import { type FileLayer, readAndParse } from '../sources/file-layers.js'
import type { Reading } from './reading.js'

/** What a reading is compared with. */
export interface Surroundings {
  readonly options: LoadOptions
  /** The source's own reading in the last accepted set. */
  readonly lastGood?: Reading | undefined
  /** The latest readings of the other sources. */
  readonly others: readonly (Reading | undefined)[]
}

const layersOf = (reading: Reading | undefined): readonly FileLayer[] => unlessRefused(() => reading?.layers()) ?? []

const keysIn = (layers: readonly FileLayer[]): string[] =>
  layers.flatMap(({ root }) => (root.kind === 'dictionary' ? [...root.entries.keys()] : []))

const namesUsedBy = (layers: readonly FileLayer[]): string[] =>
  layers.flatMap(({ references }) => references.flatMap(({ segments }) => segments))

/** Comments alone are empty too, since a text that is cut after its heading has nothing else. */
function isEmpty({ root, text }: FileLayer): boolean {
  if (text.trim() === '') return true
  // A parser from `formats` gives no positions, and its format may have no braces.
  const isOwnFormat = root.source.text !== undefined
  return isOwnFormat && root.kind === 'dictionary' && root.entries.size === 0 && text[root.start] !== '{'
}

/** Whether the schema names every key that it takes at the root. */
const isClosed = (shape: Shape): boolean =>
  shape.every(({ kind, rest, others }) => kind === 'dictionary' && !rest && others !== 'keeps' && others !== 'may use')

const isRecord = (shape: Shape): boolean => shape.some(({ rest, keys }) => rest && keys?.size === 0)

function namesInOtherLayers({ options, others }: Surroundings, shape: Shape): string[] {
  const files = unlessRefused(() =>
    platform.reader(options)((fileSystem) =>
      readAndParse(fileSystem.discover(modeOf(options.mode, fileSystem.env), []), fileSystem, options, new Map()),
    ),
  )
  const remote = others.flatMap(layersOf)
  return [
    ...Object.keys({ ...options.defaults, ...options.overrides }),
    ...keysIn(files ?? []),
    // Sources behind one proxy all get its error, and must not vouch for each other where the schema can tell.
    ...(isClosed(shape) ? [] : keysIn(remote)),
    ...namesUsedBy([...(files ?? []), ...remote]),
  ]
}

function outageAt({ path, root }: FileLayer, message: string): Problem {
  const [first] = root.kind === 'dictionary' ? root.entries.values() : []
  // With no excerpt: nothing is known of this text, so any part of it may be a secret.
  return { code: 'remote-unavailable', message, at: placeAt(path, first && positionOf(keyPlace(first))) }
}

/** Gives the outage that a reading amounts to, if it is no config. A text with a syntax error is left to the load. */
export function whyNotAConfig(reading: Reading, surroundings: Surroundings): Problem | undefined {
  const layers = layersOf(reading)
  const empty = layers.find(isEmpty)
  if (empty) return outageAt(empty, 'this text is empty, which counts as an outage. To clear the layer, publish {}.')

  const [keys, earlierKeys] = [keysIn(layers), keysIn(layersOf(surroundings.lastGood))]
  if (keys.length === 0 && layers.every(({ root }) => root.kind === 'dictionary')) return undefined
  const shape = shapeOf(surroundings.options.schema)
  // Where the layer had no key, none can be lost. So a release that is ahead of this one may be given its first.
  const canTell = surroundings.lastGood ? earlierKeys.length > 0 : isClosed(shape)
  if (!canTell || (keys.length > 0 && isRecord(shape))) return undefined

  const written = new Set(keys.flatMap((key) => [key, ...key.split('.', 1)]))
  const known = [...namedKeys(shape), ...earlierKeys]
  const isWritten = (name: string): boolean => written.has(name)
  if (known.some(isWritten) || namesInOtherLayers(surroundings, shape).some(isWritten)) return undefined
  const hint =
    didYouMean(nearest(keys[0] ?? '', known)) || ' If it is a config, keep a known key in it, or publish {} first.'
  const message = `this text has no key that the app knows, so it may be a server's error, and counts as an outage.${hint}`
  return outageAt(layers[0] as FileLayer, message)
}
