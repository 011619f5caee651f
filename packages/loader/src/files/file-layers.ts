// The read and parse stages: files, and those that they extend, to trees.
import {
  collecting,
  DEFAULT_MAX_DEPTH,
  DEFAULT_MAX_SIZE,
  describeValue,
  type Limits,
  listOf,
  messageOf,
  type Place,
  type Problem,
  quote,
  Refusal,
  refuse,
  type Source,
  textSource,
  wholeOf,
} from '@jeson/core/report'
import { tooDeep, tooLarge } from '@jeson/core/text'
import { isUnknownNode, keyPlace, type Node, nodeOf, placeOf, type RecoveredTree } from '@jeson/core/tree'
import { getOwn } from '@jeson/core/values'
import { HAS_DISK } from '#platform'
import { bundledTargetsOf, type ConfigFile, extendedBy } from '../contracts/config-file.js'
import type { LoadOptions } from '../contracts/options.js'
import type { RemoteText } from '../contracts/store.js'
import type { Format } from '../formats/format.js'
import { formatOf, JESON } from '../formats/known-formats.js'
import { parseConfig } from '../formats/parse-config.js'
import { mayBeEncrypted, sopsTypeOf } from '../formats/sops-text.js'
import type { FileSystem, OpenFile, PlaintextOf } from '../platform/file-system.js'
import { type Encrypted, refuseStrayCiphertext, withPlainValues, withUnknownValues } from './encrypted.js'

const EXTENDS = '$extends'
const EXTENDS_IS_ENCRYPTED = `${EXTENDS} cannot be encrypted, since the files must be known without a key. List the other one in files.`

export interface FileLayer extends RecoveredTree {
  /** The absolute path, or the name of a `ConfigFile`. */
  readonly path: string
  readonly text: string
  readonly format: Format
  readonly isRemote?: boolean
  /** Set for a sops file. `text` stays its ciphertext, and its values are unknown until `decryptLayer` has run. */
  readonly encrypted?: Encrypted | undefined
  /** The strings under `$extends`. The key itself is no longer in `root`. */
  readonly parents: readonly (Place & { readonly value: string })[]
}

function parentsIn(node: Node): FileLayer['parents'] {
  return (node.kind === 'list' ? node.items : [node]).map((item) => {
    if (item.kind === 'scalar' && typeof item.value === 'string' && /^[^\0]+$/.test(item.value)) {
      return { ...item, value: item.value }
    }
    if (isUnknownNode(item)) refuse({ code: 'invalid-extends', message: EXTENDS_IS_ENCRYPTED, at: item })
    const message = `${EXTENDS} takes a quoted path or an array of them. It is read before any reference can be.`
    return refuse({ code: 'invalid-extends', message, at: item })
  })
}

function openConfigFile(file: ConfigFile, maxSize = DEFAULT_MAX_SIZE): OpenFile {
  const source = textSource(undefined, file.name)
  const fail = (reason: string, more?: { cause: unknown }): never =>
    refuse({ code: 'unreadable-file', message: `cannot read this: ${reason}`, at: wholeOf(source), ...more })
  function read(): string {
    let text: unknown
    try {
      text = file.text
    } catch (cause) {
      fail(`its text getter threw: ${messageOf(cause)}`, { cause })
    }
    if (typeof text !== 'string') return fail(`its text must be a string, got ${describeValue(text)}`)
    return text.length > maxSize ? refuse(tooLarge(maxSize, file.name)) : text
  }
  // Each import has its own copy of what it extends, and a file that two of them share is still one layer.
  return { source, identity: bundledTargetsOf(file) ? `bundled ${file.name}` : file, read }
}

function treeUnder(key: string, tree: RecoveredTree): RecoveredTree {
  const root = tree.root.kind === 'dictionary' ? tree.root.entries.get(key)?.value : undefined
  if (root?.kind !== 'dictionary') {
    return refuse({
      code: 'format-error',
      message: `the key ${quote(key)} must hold the config, as a dictionary.`,
      at: root ?? tree.root,
    })
  }
  const isWithin = (place: Place | undefined): boolean =>
    place !== undefined && place.start >= root.start && place.end <= root.end
  return { ...tree, root, warnings: tree.warnings.filter(({ at }) => isWithin(at)) }
}

function refuseImport(root: Node): void {
  const imported = root.kind === 'dictionary' && root.entries.get('$import')
  const message = `cosmiconfig's $import is not followed. Write ${EXTENDS}, under which a later array replaces an earlier one.`
  if (imported) refuse({ code: 'invalid-extends', message, at: keyPlace(imported) })
}

function treeOf(
  format: Format,
  text: string,
  source: Source,
  limits: Limits,
): RecoveredTree & Pick<FileLayer, 'encrypted'> {
  const type = sopsTypeOf(source.name, text)
  if (!type) {
    const tree = parseConfig(format, text, source, limits)
    if (mayBeEncrypted(text)) refuseStrayCiphertext(tree.root)
    return tree
  }
  const nothing = { root: nodeOf({}, source), references: [], warnings: [], errors: [] }
  const tree = type === 'binary' ? nothing : parseConfig(format, text, source, limits)
  const { root, values } = withUnknownValues(tree.root, type)
  return { ...tree, root, encrypted: { name: source.file as string, text, type, format, source, values } }
}

/** A parser's words may quote the plaintext, so only the code and the place of each problem are kept. */
function parsePlaintext({ format, source }: Encrypted, text: string, limits: Limits): RecoveredTree {
  const problems: Problem[] = []
  let tree: RecoveredTree | undefined
  collecting(problems, () => {
    tree = parseConfig(format, text, { ...source, secret: true }, limits)
    problems.push(...tree.errors)
  })
  const message = 'the decrypted text cannot be parsed here. Open it with sops edit.'
  if (!tree || problems.length > 0) throw new Refusal(problems.map(({ code, at }) => ({ code, message, at })))
  return tree
}

/** Gives any other layer as it is, and so an encrypted one for which there is no plaintext. */
export function decryptLayer(layer: FileLayer, plaintextOf: PlaintextOf, limits: Limits): FileLayer {
  const { encrypted } = layer
  const text = encrypted && plaintextOf(encrypted, encrypted.source)
  if (!encrypted || text === undefined) return layer
  const plain = parsePlaintext(encrypted, text, limits)
  if (encrypted.type !== 'binary') return { ...layer, root: withPlainValues(layer.root, encrypted, plain.root) }
  const named = plain.root.kind === 'dictionary' && plain.root.entries.get(EXTENDS)
  if (named) refuse({ code: 'invalid-extends', message: EXTENDS_IS_ENCRYPTED, at: keyPlace(named) })
  return { ...layer, ...plain }
}

function parseFile(file: OpenFile, options: LoadOptions, cache: ParseCache): FileLayer {
  const { source, key, format = formatOf(source.name, options) } = file
  const [path, text] = [source.file as string, file.read()]
  const known = cache.get(path)
  if (known?.text === text && known.errors.length === 0) return known

  const whole = treeOf(format, text, source, options)
  if (whole.errors.length > 0 && !file.isBeingTyped) throw new Refusal(whole.errors)
  const tree = HAS_DISK && key !== undefined ? { ...whole, ...treeUnder(key, whole) } : whole
  const { root } = tree
  if (HAS_DISK && file.isRc) refuseImport(root)
  const named = root.kind === 'dictionary' ? root.entries.get(EXTENDS) : undefined
  if (!named || root.kind !== 'dictionary') return { ...tree, path, text, format, parents: [] }
  const entries = new Map(root.entries)
  entries.delete(EXTENDS)
  return {
    ...tree,
    root: { ...placeOf(root), kind: 'dictionary', entries },
    path,
    text,
    format,
    parents: file.ignoresExtends ? [] : parentsIn(named.value),
  }
}

/** A `.jes` import has its targets with it. Any other `ConfigFile` means one of its neighbours, or else a path. */
function targetOf(
  file: ConfigFile,
  parent: FileLayer['parents'][number],
  files: readonly unknown[],
): string | ConfigFile {
  const bundled = bundledTargetsOf(file)
  if (!bundled) return extendedBy(file, parent.value, files) ?? parent.value
  const message = `cannot read ${quote(parent.value)}: it does not exist, or is not text.`
  return (getOwn(bundled, parent.value) as ConfigFile | undefined) ?? refuse({ code: 'not-found', message, at: parent })
}

/** Parses remote texts. They name no other file, since their author must not reach this machine's disk. */
export function parseRemote(texts: readonly RemoteText[], options: LoadOptions): FileLayer[] {
  const layers: FileLayer[] = []
  const problems: Problem[] = []
  for (const { name, text, format: extension } of texts) {
    const named = formatOf(extension ?? name, options)
    const format = named.lacksEmptyForm && text.replace(/#.*/g, '').trim() === '{}' ? JESON : named
    collecting(problems, () => {
      const file = { source: textSource(undefined, name), identity: name, format, read: () => text }
      const layer = parseFile(file, options, new Map())
      const message = `a remote text cannot have ${EXTENDS}. List the other layer in files or in remote.`
      for (const at of layer.parents) refuse({ code: 'invalid-extends', message, at })
      layers.push({ ...layer, isRemote: true })
    })
  }
  if (problems.length > 0) throw new Refusal(problems)
  return layers
}

/** The layers of the last load by path, which spare parsing a file that is as it was. */
export type ParseCache = Map<string, FileLayer>

/** Reads files and those that they extend, weakest first. A file is a layer once, at its first mention. */
export function readAndParse(
  files: readonly (string | ConfigFile)[],
  fileSystem: FileSystem,
  options: LoadOptions,
  cache: ParseCache,
): FileLayer[] {
  const layers: FileLayer[] = []
  const problems: Problem[] = []
  const seen = new Set<unknown>()
  const chain = new Map<unknown, string>()
  const { maxDepth = DEFAULT_MAX_DEPTH, maxSize } = options

  function add(given: string | ConfigFile, namedAt?: Place): void {
    const file = typeof given === 'string' ? fileSystem.open(given, namedAt) : openConfigFile(given, maxSize)
    const { identity, source } = file
    if (chain.has(identity)) {
      const names = [...[...chain.values()].slice([...chain.keys()].indexOf(identity)), source.name]
      const message = `these files extend each other: ${listOf(names, 12, ' → ')}`
      refuse({ code: 'extends-cycle', message, at: namedAt })
    }
    if (seen.has(identity)) return
    seen.add(identity)
    if (namedAt && chain.size > maxDepth) refuse(tooDeep(namedAt, maxDepth))
    const layer = parseFile(file, options, cache)
    chain.set(identity, source.name)
    for (const parent of layer.parents) {
      collecting(problems, () => add(typeof given === 'string' ? parent.value : targetOf(given, parent, files), parent))
    }
    chain.delete(identity)
    layers.push(layer)
  }

  for (const file of files) collecting(problems, () => add(file))
  if (problems.length > 0) throw new Refusal(problems)
  cache.clear()
  for (const layer of layers) cache.set(layer.path, layer)
  return layers
}
