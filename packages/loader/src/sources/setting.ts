// The settings that variables and flags can name.
import { problemsOf, refuse, type Source, wholeOf, wordsOf } from '@jeson/core/report'
import {
  exampleOf,
  type Node,
  nodeOf,
  PROTOTYPE_KEYS,
  type Provenance,
  type Resolution,
  UntypedText,
} from '@jeson/core/tree'
import { isScalar, type Path } from '@jeson/core/values'
import { childShape, fromText, isSilent, namedKeys, type Shape, shapeLike } from '@jeson/schema/validation'

/** A key as the words of a variable's name: `maxPool` and `max-pool` are both `MAX_POOL`. */
export const spell = (key: string): string => wordsOf(key).join('_').toUpperCase()

/** A place that a variable or a flag can name, as the schema and the files know it. */
export class Setting {
  readonly path: Path
  /** Some key on the way is new: only a record's openness allows it. */
  readonly invented: boolean
  private readonly declared: Shape
  private readonly place: Provenance | undefined
  /** It lies in one of a union's dictionaries, so its type is not certain until the whole value is there. */
  private readonly inUnion: boolean
  private spellings: Map<string, string[]> | undefined
  private readonly children = new Map<string, Setting>()

  constructor(
    private readonly files: Resolution,
    shape: Shape,
    parent?: Setting,
    key?: string,
  ) {
    this.declared = shape
    this.path = parent ? [...parent.path, key as string] : []
    this.place = parent ? parent.written?.child(key as string) : files.root
    this.invented =
      parent !== undefined && (parent.invented || !parent.keysSpelt(spell(key as string)).includes(key as string))
    this.inUnion =
      parent !== undefined && (parent.inUnion || parent.declared.filter(({ kind }) => kind === 'dictionary').length > 1)
  }

  /** What the files have here, through any reference. A fault in it is not reported: it is about to be overridden. */
  private get origin(): Provenance | undefined {
    try {
      return this.place && this.files.originOf(this.place)
    } catch (thrown) {
      problemsOf(thrown)
      return undefined
    }
  }

  private get written(): Provenance | undefined {
    const { origin } = this
    return origin?.node.kind === 'dictionary' ? origin : undefined
  }

  /** The schema's word, or else the type of the value that is being overridden. */
  get shape(): Shape {
    if (!isSilent(this.declared) || !this.place) return this.declared
    return shapeLike(exampleOf(this.place.node) ?? exampleOf(this.origin?.node))
  }

  /** Whether it is a record, which takes keys that nothing names. */
  get isOpen(): boolean {
    return this.declared.some((variant) => variant.kind === 'dictionary' && variant.rest)
  }

  get keys(): string[] {
    const isScalarHere = !isSilent(this.declared) && !this.declared.some(({ kind }) => kind === 'dictionary')
    const written = isScalarHere ? [] : (this.written?.members() ?? []).map(({ key }) => key as string)
    return [...new Set([...namedKeys(this.declared), ...written])].filter((key) => key !== '__proto__')
  }

  keysSpelt(spelling: string): readonly string[] {
    if (!this.spellings) {
      this.spellings = new Map()
      for (const key of this.keys) this.spellings.set(spell(key), [...(this.spellings.get(spell(key)) ?? []), key])
    }
    return this.spellings.get(spelling) ?? []
  }

  child(key: string): Setting {
    const child = this.children.get(key) ?? new Setting(this.files, childShape(this.declared, key), this, key)
    this.children.set(key, child)
    return child
  }

  /** A new key in a record. */
  invent(key: string): Setting | undefined {
    return this.isOpen && key !== '' && !PROTOTYPE_KEYS.has(key) ? this.child(key) : undefined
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

  /** The node for a text that sets this. A container is read now, so that it merges and references can enter it. */
  nodeFor(source: Source, text: string): Node {
    const { shape } = this
    const conversion = fromText(text, shape)
    if ('expected' in conversion) {
      if (!shape.every(({ kind }) => kind === 'dictionary')) return new UntypedText(source, text)
      // Reported now, because a variable for one of its keys would replace the text unseen.
      return refuse({
        code: 'invalid-value',
        message: `expected ${conversion.expected}`,
        at: wholeOf(source),
        path: this.path,
      })
    }
    if (!isScalar(conversion.value)) return nodeOf(conversion.value, source)
    return new UntypedText(source, text, this.inUnion || isSilent(shape) ? undefined : conversion.value)
  }
}
