// The settings that variables and flags can name.
import { refuse, type Source, unlessRefused, wholeOf, wordsOf } from '@jeson/core/report'
import {
  layerAt,
  type Node,
  nodeOf,
  PROTOTYPE_KEYS,
  type Provenance,
  type Resolution,
  UntypedText,
} from '@jeson/core/tree'
import { isScalar, type Path, startsWithPath } from '@jeson/core/values'
import { childShape, followsExample, fromText, isAny, isSilent, namedKeys, type Shape } from '@jeson/schema/validation'
import { currentPath, isSamePath, type Renames } from '../renames/renames.js'
import { exampleOf, shapeForText } from './infer-type.js'

/** A key as the words of a variable's name: `maxPool` and `max-pool` are both `MAX_POOL`. */
export const spell = (key: string): string => wordsOf(key).join('_').toUpperCase()

/** What all the settings of a load share. */
interface Surroundings {
  readonly files: Resolution
  readonly renames: Renames
}

const DICTIONARY: Shape = [{ kind: 'dictionary' }]

/**
 * A place in the config that a variable or a flag can name, such as `db.port`. Settings form a tree that is built on
 * demand. Its keys are those of the schema and of the files. A setting has the schema's type, or else the type of the
 * value that the files have there. There is one object for each name, so a setting can be the key of a map. An old
 * name leads to a setting of its own, which has the new path.
 */
export class Setting {
  readonly path: Path
  /** The keys by which it was named. */
  readonly writtenPath: Path
  /** Some key on the way is new: only a record's openness allows it. */
  readonly invented: boolean
  /** What the files have here. For a new element of an array, it is the last element, as a model. */
  private readonly place: Provenance | undefined
  /** It lies in one of a union's dictionaries, so its type is not certain until the whole value is there. */
  private readonly inUnion: boolean
  private spellings: Map<string, string[]> | undefined
  private readonly children = new Map<string | number, Setting>()

  constructor(
    private readonly around: Surroundings,
    private readonly declared: Shape,
    readonly parent?: Setting,
    key: string | number = '',
    oldPath?: Path,
  ) {
    this.path = parent ? [...parent.path, key] : []
    this.writtenPath = oldPath ?? (parent?.isOld ? [...parent.writtenPath, key] : this.path)
    this.place = parent ? parent.placeOf(key) : around.files.root
    this.invented =
      parent !== undefined &&
      !oldPath &&
      (parent.invented || (typeof key === 'string' && !parent.keysSpelt(spell(key)).includes(key)))
    this.inUnion =
      parent !== undefined && (parent.inUnion || parent.declared.filter(({ kind }) => kind === 'dictionary').length > 1)
  }

  get isOld(): boolean {
    return this.writtenPath !== this.path
  }

  /** What the files have here, through any reference. An error in it is not reported: it is about to be overridden. */
  private get origin(): Provenance | undefined {
    return unlessRefused(() => this.place && this.around.files.originOf(this.place))
  }

  private placeOf(key: string | number): Provenance | undefined {
    const { origin } = this
    if (typeof key === 'string') return origin?.node.kind === 'dictionary' ? origin.child(key) : undefined
    return origin?.node.kind === 'list'
      ? origin.child(Math.min(key, Math.max(0, origin.node.items.length - 1)))
      : undefined
  }

  /** The schema's type, or else the type of the value that is being overridden. */
  get shape(): Shape {
    if (!followsExample(this.declared) || !this.place) return this.declared
    return shapeForText(this.declared, exampleOf(this.place.node) ?? exampleOf(this.origin?.node))
  }

  /** Whether it is a record, which takes keys that nothing names. */
  get isOpen(): boolean {
    return this.declared.some((variant) => variant.kind === 'dictionary' && variant.rest)
  }

  /** Whether it is within a record that takes anything, and the files have no other kind of value here. */
  get isLoose(): boolean {
    const { parent, origin } = this
    const isFree = !origin || origin.node.kind === 'dictionary' || exampleOf(origin.node) === undefined
    return parent !== undefined && isAny(this.declared) && isFree && (parent.isOpen || parent.isLoose)
  }

  get isUntyped(): boolean {
    return isSilent(this.declared)
  }

  get takesOnlyDictionaries(): boolean {
    return (
      this.shape.some(({ kind }) => kind === 'dictionary') &&
      this.shape.every(({ kind, values }) => kind === 'dictionary' || values)
    )
  }

  get keys(): string[] {
    const isScalarHere = !isSilent(this.declared) && !this.declared.some(({ kind }) => kind === 'dictionary')
    const { origin } = this
    const written = !isScalarHere && origin?.node.kind === 'dictionary' ? origin.members() : []
    return [...new Set([...namedKeys(this.declared), ...written.map(({ key }) => `${key}`)])].filter(
      (key) => key !== '__proto__',
    )
  }

  /** What the paths in `renamed` have beneath this setting. Both names are known, even if no schema or file has them. */
  private get renamedWithin(): Path[] {
    const paths = this.around.renames.flatMap(({ from, to }) => [from, to])
    return [this.writtenPath, this.path].flatMap((own) =>
      paths.flatMap((path) => (path.length > own.length && startsWithPath(path, own) ? [path.slice(own.length)] : [])),
    )
  }

  keysSpelt(spelling: string): readonly string[] {
    if (!this.spellings) {
      this.spellings = new Map()
      for (const key of this.keys) this.spellings.set(spell(key), [...(this.spellings.get(spell(key)) ?? []), key])
      for (const key of this.renamedWithin.map(([first]) => `${first}`))
        if (!this.spellings.has(spell(key))) this.spellings.set(spell(key), [key])
    }
    return this.spellings.get(spelling) ?? []
  }

  child(key: string | number): Setting {
    const child = this.children.get(key) ?? this.makeChild(key)
    this.children.set(key, child)
    return child
  }

  private makeChild(key: string | number): Setting {
    const { around } = this
    const declared = childShape(this.declared, key)
    const renamed = this.renamedWithin.filter(([first]) => first === key)
    if (renamed.length === 0) return new Setting(around, declared, this, key)
    const written = [...this.writtenPath, key]
    const path = currentPath(written, around.renames)
    if (isSamePath(path, [...this.path, key])) {
      const isOnlyOnTheWay =
        renamed.some(({ length }) => length > 1) && isSilent(declared) && !this.keys.includes(`${key}`)
      return new Setting(around, isOnlyOnTheWay ? DICTIONARY : declared, this, key)
    }
    let root: Setting = this
    while (root.parent) root = root.parent
    const current = path.reduce((setting, each) => setting.child(each), root)
    return new Setting(around, current.declared, current.parent, path.at(-1), written)
  }

  /** A new key in a record. */
  invent(key: string): Setting | undefined {
    return (this.isOpen || this.isLoose) && key !== '' && !PROTOTYPE_KEYS.has(key) ? this.child(key) : undefined
  }

  /** The element that digits name, if this is an array. */
  element(digits: string): Setting | undefined {
    if (!/^(0|[1-9]\d{0,8})$/.test(digits) || !this.parent || !this.shape.some(({ kind }) => kind === 'array'))
      return undefined
    // Where a record would do too, digits are a key unless the files have an array here.
    return this.isOpen && this.origin?.node.kind !== 'list' ? undefined : this.child(Number(digits))
  }

  /** The settings beneath this one, nearest first, and no more than are worth searching for a suggestion. */
  descendants(): Setting[] {
    const found: Setting[] = [this]
    for (const setting of found) {
      if (setting.path.length < 8)
        for (const key of setting.keys.slice(0, Math.max(0, 2000 - found.length))) found.push(setting.child(key))
    }
    return found.slice(1)
  }

  /** The layer in which a text sets this. A container is read now, so that it merges and references can enter it. */
  layerFor(source: Source, given: string | boolean): Node {
    const { shape, path } = this
    const text = `${given}`
    const switched = typeof given === 'boolean' ? given : undefined
    const conversion = fromText(given, shape)
    if ('expected' in conversion) {
      if (!shape.every(({ kind }) => kind === 'dictionary')) return layerAt(path, new UntypedText(source, text))
      // Reported now, because a variable for one of its keys would replace the text unseen.
      return refuse({ code: 'invalid-value', message: `expected ${conversion.expected}`, at: wholeOf(source), path })
    }
    if (!isScalar(conversion.value)) return layerAt(path, nodeOf(conversion.value, source))
    const settled = (this.inUnion && switched === undefined) || isSilent(shape) ? undefined : conversion.value
    return layerAt(path, new UntypedText(source, text, settled, switched))
  }
}

/** The text that a variable or a flag gave to a setting. A flag that stands alone gives a boolean. */
export interface AssignedText {
  readonly setting: Setting
  readonly source: Source
  readonly text: string | boolean
  readonly format?: string | undefined
  /** The layers that it became. There is none for a `null` under a `__format`. */
  readonly layers: readonly Node[]
}
