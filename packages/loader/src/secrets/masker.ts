// Masks the secrets of a load in its values, paths and texts.
import {
  credentialSpans,
  describeValue,
  hideCredentials,
  hideSpans,
  MASK,
  type Mask,
  type Place,
  shorten,
  unlessRefused,
  wholeOf,
} from '@jeson/core/report'
import { type LookupResult, type Node, type Provenance, variableNamedBy } from '@jeson/core/tree'
import { getOwn, isContainer, isScalar, mapParts, type Path, type PlainObject, valueAt } from '@jeson/core/values'
import { ANY, childShape, isSecret, type Shape } from '@jeson/schema/validation'
import { renamesOf } from '../renames/renames.js'
import { holdsSecret, isMisshapen, isSecretShape } from './places.js'
import { KeyRule } from './rule.js'
import { Scrubber } from './scrubber.js'
import { type LoadSoFar, Secrets } from './secrets.js'
import { unparsedSpans } from './unparsed-text.js'

/** All the parts of a value, and those of each `Secret` in it. The app's getters are not run. */
function partsIn(value: unknown): unknown[] {
  const parts = new Set([value])
  for (const part of parts) {
    if (isSecret(part)) parts.add(part.reveal())
    else if (isContainer(part))
      for (const inner of Object.values(Object.getOwnPropertyDescriptors(part))) parts.add(inner.value)
  }
  return [...parts]
}

/** The credentials in the connection strings of a value. */
export const credentialsIn = (value: unknown): string[] =>
  partsIn(value).flatMap((part) =>
    typeof part === 'string' ? credentialSpans(part).map(({ start, end }) => part.slice(start, end)) : [],
  )

/** The scalar that the schema had at a path before any transform: the layers', or else a default. */
function givenAt(path: Path, { input, shape }: LoadSoFar): unknown {
  const defaultFrom = (depth: number): unknown =>
    valueAt(
      path
        .slice(0, depth)
        .reduce(childShape, shape)
        .find((variant) => variant.default)
        ?.default?.written(),
      path.slice(depth),
    )
  let given = valueAt(input, path)
  for (let depth = 0; given === undefined && depth <= path.length; depth++) given = defaultFrom(depth)
  return isScalar(given) ? given : undefined
}

function revealed(part: unknown): unknown {
  if (isSecret(part)) return revealed(part.reveal())
  return isContainer(part) ? mapParts(part, revealed) : part
}

export class Masker {
  private readonly rule: KeyRule
  protected readonly secrets: Secrets
  /** Keys that are a secret's own text, as in `secret(z.record(…))`. */
  private readonly hiddenKeys: ReadonlySet<string>
  protected readonly keyScrubber: Scrubber
  private readonly reveals: boolean
  private found: Scrubber | undefined

  /** `reveal` is for the command, whose user may ask to see the secrets in an explanation. */
  constructor(
    protected readonly load: LoadSoFar = { shape: ANY },
    { reveal = false } = {},
  ) {
    const referenced = new Set(load.sources?.references.flatMap(({ segments }) => segments))
    this.rule = new KeyRule(
      load.shape,
      referenced,
      unlessRefused(() => renamesOf(load.options?.renamed)),
    )
    this.secrets = new Secrets(load, this.rule)
    // A key is what tells the reader where to look, so a guess is not enough to hide one.
    const keys = holdsSecret(load.shape) ? new Secrets(load).contents.keys : []
    this.hiddenKeys = new Set([...keys, ...this.secrets.strayKeys.values()].filter((key) => !this.rule.names.has(key)))
    this.keyScrubber = new Scrubber(this.hiddenKeys)
    this.reveals = reveal
  }

  /** The app's own words, which may repeat any secret. */
  text(message: string): string {
    return hideCredentials(this.scrubber.scrub(message))
  }

  /** Whether the value at a path is masked as a whole. If not, `value` may still mask parts of it. */
  hides(path: Path): boolean {
    return !this.reveals && this.secrets.covers(path, this.load.resolution?.trace(path).steps)
  }

  /** A path without the keys that are part of a secret. */
  path(path: Path): Path {
    const isHidden = (key: string, depth: number): boolean =>
      this.isStray(key) || (!this.rule.names.has(key) && this.isWithinSecret(path.slice(0, depth), key))
    return path.map((key, depth) => (typeof key === 'string' && isHidden(key, depth) ? MASK : key))
  }

  /** A variable or a flag has the keys that it sets in its name. */
  place(at: Place): Place {
    const { source } = at
    const name =
      source.kind === 'variable' || source.kind === 'flag' ? this.keyScrubber.scrub(source.name) : source.name
    return name === source.name || this.reveals ? at : wholeOf({ ...source, name })
  }

  private isWithinSecret(holder: Path, key: string): boolean {
    // The schema is asked too, since a key that a reload has removed is not in this load.
    const isMarked = holder.some((_, depth) =>
      isSecretShape(holder.slice(0, depth + 1).reduce(childShape, this.load.shape)),
    )
    return isMarked || (this.hiddenKeys.has(key) && this.hides(holder))
  }

  private isStray(key: string): boolean {
    return this.hiddenKeys.has(key) && [...this.secrets.strayKeys.values()].includes(key)
  }

  protected readonly mask: Mask = (source) => {
    if (source.secret) return [{ start: 0, end: source.text?.length ?? 0 }]
    return this.load.sources?.layers.some((layer) => layer.source === source)
      ? this.secrets.spansIn(source, this.hiddenKeys)
      : unparsedSpans(source, this.load.shape, this.rule)
  }

  protected get scrubber(): Scrubber {
    this.found ??= new Scrubber([
      ...this.secrets.contents.values,
      ...this.hiddenKeys,
      ...credentialsIn(this.load.input),
      // A schema's default is a secret that no layer has.
      ...partsIn(this.load.config).filter(isSecret).flatMap(partsIn),
    ])
    return this.found
  }

  /** The part of the config at a path. */
  value(value: unknown, path: Path): unknown {
    if (this.reveals) return revealed(value)
    if (this.hides(path)) return MASK
    const { secrets, load, scrubber } = this
    const { resolution } = load
    const count = (text: string): number => scrubber.spansIn(text).reduce((sum, { start, end }) => sum + end - start, 0)
    // A transform may have put a secret into any string. What it was given here does not count.
    const hasTakenIn = (text: string, at: Path): boolean =>
      count(text) > 0 && count(text) > count(`${givenAt(at, load) ?? ''}`)
    const open = new Set<unknown>()

    const mask = (part: unknown, shape: Shape, place: Provenance | undefined, at: Path): unknown => {
      const origin = place && resolution?.originOf(place)
      if (isSecret(part) || (place && secrets.has(place))) return MASK
      // Under `.catch()`, input of the wrong form loads, and can be asked for.
      if (isMisshapen(part, shape) && part === valueAt(load.input, at)) return MASK
      if (typeof part === 'string' || part instanceof URL) {
        const text = `${part}`
        const shown = hasTakenIn(text, at) ? MASK : hideCredentials(text)
        return shown === text ? part : shown
      }
      if (!isContainer(part) || open.has(part)) return part
      open.add(part)
      const copy = mapParts(part, (inner, key) => {
        const path = [...at, key]
        const child = origin?.node.kind === 'foreign' ? undefined : origin?.child(key)
        return secrets.hidesKey(shape, key, path) ? MASK : mask(inner, childShape(shape, key), child, path)
      })
      for (const key of secrets.strayKeys.values()) delete (copy as PlainObject)[key]
      open.delete(part)
      // The app's own object is shown as itself, unless it is data with a secret in it.
      const isSame =
        resolution?.foreign.has(part) && Object.entries(copy).every(([key, inner]) => inner === getOwn(part, key))
      return isSame ? part : copy
    }

    return mask(value, path.reduce(childShape, load.shape), resolution?.trace(path).steps[path.length], path)
  }

  /** A default for a path, which no layer has. */
  defaultValue(value: unknown, path: Path): unknown {
    if (isSecret(value) || this.secrets.covers(path)) return MASK
    if (typeof value === 'string') return hideCredentials(value)
    return isContainer(value) ? mapParts(value, (part, key) => this.defaultValue(part, [...path, key])) : value
  }

  /** What a layer has written at a path. */
  written(node: Node, path: Path): string {
    if (node.kind === 'unset') return '@unset'
    if (node.kind === 'dictionary' || node.kind === 'overlay') return describeValue({})
    if (['list', 'append', 'patch', 'projection'].includes(node.kind)) return describeValue([])
    if (this.hides(path) || (!this.reveals && this.secrets.hasNode(node))) return MASK
    if (node.kind === 'text') return describeValue(node.text)
    if (node.kind === 'scalar' || node.kind === 'foreign') return describeValue(node.value)
    const hidden = this.reveals ? [] : this.mask(node.source)
    const inside = hidden.filter(({ start }) => start >= node.start && start < node.end)
    return shorten(hideCredentials(hideSpans(node.source.text?.slice(0, node.end) ?? '', inside).slice(node.start)))
  }

  /** A name with no match in a secret's place may be the secret, without its quotes. */
  referenceName({ reference, found }: LookupResult, path: Path): string {
    if (reference.placeholder) return `\${${variableNamedBy(reference)}}`
    const isHidden = this.hides(path) || (!this.reveals && this.secrets.hasNode(reference))
    return !found && variableNamedBy(reference) === undefined && isHidden ? MASK : reference.name
  }
}
