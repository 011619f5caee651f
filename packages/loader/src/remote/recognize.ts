// Tells a config from what a store sends in place of one: an empty text, or a proxy's error with the status 200.
import { didYouMean, nearest, type Problem, placeAt, positionOf, unlessRefused } from '@jeson/core/report'
import { keyPlace } from '@jeson/core/tree'
import { namedKeys, type Shape, shapeOf } from '@jeson/schema/validation'
import { platform } from '#platform'
import type { LoadOptions } from '../contracts/options.js'
import { type FileLayer, readAndParse } from '../files/file-layers.js'
import { modeOf } from '../platform/environment.js'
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

/** The names that the files and the other remote texts have as keys, or use in references. */
function namesAround(layer: FileLayer, remote: readonly FileLayer[], options: LoadOptions): string[] {
  const files = unlessRefused(() =>
    platform.reader(options)((fileSystem) =>
      readAndParse(fileSystem.discover(modeOf(options.mode, fileSystem.env), []), fileSystem, options, new Map()),
    ),
  )
  // Sources behind one proxy all get its error, so a text with the very same keys is no evidence.
  const others = [...(files ?? []), ...remote.filter((other) => `${keysIn([other])}` !== `${keysIn([layer])}`)]
  return [...Object.keys({ ...options.defaults, ...options.overrides }), ...keysIn(others), ...namesUsedBy(others)]
}

function outageAt({ path, root }: FileLayer, message: string): Problem {
  const [first] = root.kind === 'dictionary' ? root.entries.values() : []
  // With no excerpt: nothing is known of this text, so any part of it may be a secret.
  return { code: 'remote-unavailable', message, at: placeAt(path, first && positionOf(keyPlace(first))) }
}

/** `known` has the keys of the schema, and of the text that this one would replace. */
function isRecognized(layer: FileLayer, known: readonly string[], around: () => readonly string[]): boolean {
  const written = new Set(keysIn([layer]).flatMap((key) => [key, ...key.split('.', 1)]))
  const isWritten = (name: string): boolean => written.has(name)
  return written.size === 0 ? layer.root.kind === 'dictionary' : known.some(isWritten) || around().some(isWritten)
}

/** Gives the outage that a reading amounts to, if it is no config. A text with a syntax error is left to the load. */
export function whyNotAConfig(reading: Reading, { options, lastGood, others }: Surroundings): Problem | undefined {
  // No server's error is encrypted.
  const layers = layersOf(reading).filter(({ encrypted }) => !encrypted)
  const empty = layers.find(isEmpty)
  if (empty) return outageAt(empty, 'this text is empty, which counts as an outage. To clear the layer, publish {}.')

  const shape = shapeOf(options.schema)
  const earlier = ({ path }: FileLayer): FileLayer[] => layersOf(lastGood).filter((each) => each.path === path)
  const hadKeys = (layer: FileLayer): boolean =>
    earlier(layer).some((each) => each.encrypted || keysIn([each]).length > 0)
  const renamed = Object.entries(options.renamed ?? {}).flatMap((paths) => paths.flatMap((path) => path.split('.', 1)))
  const knownTo = (layer: FileLayer): string[] => [...namedKeys(shape), ...renamed, ...keysIn(earlier(layer))]
  const isUnknown = (layer: FileLayer): boolean =>
    !(isRecord(shape) && layer.root.kind === 'dictionary') &&
    !isRecognized(layer, knownTo(layer), () => namesAround(layer, [...layers, ...others.flatMap(layersOf)], options))
  // A text that takes no key away may be meant for a later release. With no earlier text, only the schema can tell.
  const unknown = lastGood
    ? layers.find((layer) => hadKeys(layer) && isUnknown(layer))
    : isClosed(shape) && layers.every(isUnknown) && layers[0]
  if (!unknown) return undefined
  const hint =
    didYouMean(nearest(keysIn([unknown])[0] ?? '', knownTo(unknown))) ||
    ' If it is a config, give it a key that this release of the app knows.'
  const message = `this text has no key that the app knows, so it may be a server's error, and counts as an outage.${hint}`
  return outageAt(unknown, message)
}
