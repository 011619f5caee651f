// The one exit for reports. Every error, warning and explanation of a load is put into words here, without its secrets.
import type { Diagnostic, JesonError } from '@jeson/core'
import {
  credentialSpans,
  describeValue,
  diagnoseAll,
  errorOf,
  hideCredentials,
  hideSpans,
  MASK,
  type Problem,
  shorten,
} from '@jeson/core/report'
import { type LookupResult, type Node, type Provenance, variableNamedBy } from '@jeson/core/tree'
import { getOwn, isContainer, isScalar, mapParts, type Path, type PlainObject, valueAt } from '@jeson/core/values'
import { ANY, childShape, isSecret, type Shape } from '@jeson/schema/validation'
import type { ParserProblem } from '../formats/value-format.js'
import { withParserWords } from './parser-words.js'
import { isMisshapen } from './places.js'
import { type LoadSoFar, Secrets } from './rule.js'
import { Scrubber } from './scrubber.js'
import { variableTextsIn } from './secret-variables.js'

/** A sentence of ours after a schema's message. `masked` takes its place when the value is a secret. */
export interface Note {
  readonly plain: string
  readonly masked?: string
}

/** A problem with a value. Unless it is a stock one, its `message` is the schema's, and so may repeat any secret. */
export interface ValueProblem extends Problem {
  readonly path: Path
  /** The value to name after the message. */
  readonly got?: unknown
  readonly notes: readonly Note[]
  readonly isStock?: boolean | undefined
  /** It is about the load's `ifUnset`. */
  readonly isIfUnset?: boolean
}

/** Every `Secret` in a config, since a schema's default is one that no layer has. The app's getters are not run. */
function revealedIn({ config, resolution }: LoadSoFar): unknown[] {
  const parts = new Set([config])
  for (const part of parts) {
    if (isSecret(part)) parts.add(part.reveal())
    else if (isContainer(part) && !resolution?.foreign.has(part)) {
      for (const inner of Object.values(part)) if (typeof inner === 'object') parts.add(inner)
    }
  }
  return [...parts].filter(isSecret).map((secret) => secret.reveal())
}

/** The credentials in the connection strings of a value. The app's getters are not run. */
function credentialsIn(value: unknown): string[] {
  const parts = new Set([value])
  for (const part of parts) {
    if (isContainer(part))
      for (const inner of Object.values(Object.getOwnPropertyDescriptors(part))) parts.add(inner.value)
  }
  return [...parts].flatMap((part) =>
    typeof part === 'string' ? credentialSpans(part).map(({ start, end }) => part.slice(start, end)) : [],
  )
}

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

export class Redactor {
  private readonly load: LoadSoFar
  private readonly secrets: Secrets
  private readonly reveals: boolean
  private scrubber: Scrubber | undefined
  private ifUnset: Redactor | undefined

  /** `reveal` is for the command, whose user may ask to see the secrets in an explanation. */
  constructor(load: LoadSoFar = { shape: ANY }, { reveal = false } = {}) {
    this.load = load
    this.secrets = new Secrets(load)
    this.reveals = reveal
  }

  diagnostics(problems: readonly Problem[]): Diagnostic[] {
    return diagnoseAll(problems.map(this.worded), this.secrets.mask)
  }

  error(problems: readonly Problem[]): JesonError {
    return errorOf(problems.map(this.worded), this.secrets.mask)
  }

  /** The app's own words, which may repeat any secret. */
  text(message: string): string {
    return hideCredentials(this.scrub({ message }, {}))
  }

  /** The part of the config at a path. */
  value(value: unknown, path: Path): unknown {
    if (this.reveals) return revealed(value)
    if (this.hides(path)) return MASK
    const { secrets, load } = this
    const { resolution } = load
    const scrubber = new Scrubber([...secrets.values, ...revealedIn(load), ...credentialsIn(load.input)])
    // A transform may have put a secret into any string. What it was given here does not count.
    const hasTakenIn = (text: string, at: Path): boolean =>
      scrubber.countIn(text) > 0 && scrubber.countIn(text) > scrubber.countIn(`${givenAt(at, load) ?? ''}`)
    const open = new Set<unknown>()

    function mask(part: unknown, shape: Shape, place: Provenance | undefined, at: Path): unknown {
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
        if (secrets.isSecretKey(shape, key)) return MASK
        return mask(inner, childShape(shape, key), origin?.node.kind === 'foreign' ? undefined : origin?.child(key), [
          ...at,
          key,
        ])
      })
      for (const key of Array.isArray(copy) ? [] : Object.keys(copy)) {
        if (secrets.isSecretAsKey([...at, key])) delete (copy as PlainObject)[key]
      }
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
    const hidden = this.reveals ? [] : this.secrets.mask(node.source)
    const inside = hidden.filter(({ start }) => start >= node.start && start < node.end)
    return shorten(hideCredentials(hideSpans(node.source.text?.slice(0, node.end) ?? '', inside).slice(node.start)))
  }

  /** A name with no match in a secret's place may be the secret, without its quotes. */
  referenceName({ reference, found }: LookupResult, path: Path): string {
    const isHidden = this.hides(path) || (!this.reveals && this.secrets.hasNode(reference))
    return !found && variableNamedBy(reference) === undefined && isHidden ? MASK : reference.name
  }

  private hides(path: Path): boolean {
    return !this.reveals && this.secrets.covers(path, this.load.resolution?.trace(path).steps)
  }

  /** Only Zod can say what is secret. Elsewhere any variable or flag may be one, so an error repeats none. */
  private unvettedTexts(path: Path): unknown[] {
    const { shape, resolution } = this.load
    const isVetted = path
      .reduce(childShape, shape)
      .some(({ kind, fromJsonSchema }) => kind !== 'any' && !fromJsonSchema)
    return isVetted || !resolution ? [] : variableTextsIn(resolution.trace(path).last)
  }

  private scrub(
    { message, isStock }: Pick<ValueProblem, 'message' | 'isStock'>,
    within: Parameters<Scrubber['scrub']>[1],
  ): string {
    if (isStock) return new Scrubber([]).scrub(message, within)
    this.scrubber ??= new Scrubber([...this.secrets.values, ...credentialsIn(this.load.input)])
    return this.scrubber.scrub(message, within)
  }

  private readonly worded = (problem: Problem | ValueProblem | ParserProblem): Problem => {
    if ('parserSaid' in problem) return withParserWords(problem, this.secrets.mask, this.load.shape)
    if (!('notes' in problem)) return problem
    if (problem.isIfUnset) {
      this.ifUnset ??= new Redactor(this.load.ifUnset)
      return this.ifUnset.worded({ ...problem, isIfUnset: false })
    }
    const { path, got, notes, cause, ...worded } = problem
    const value = valueAt(this.load.input, path)
    const isHidden = this.hides(path)
    const unvetted = this.unvettedTexts(path)
    const subjects = [...(problem.isStock ? [] : unvetted), ...(isHidden ? [got ?? value] : [])]
    let message = this.scrub(problem, { subjects, spared: isHidden || unvetted.length > 0 ? undefined : value })
    if (got !== undefined && (isHidden || unvetted.length === 0))
      message += `, got ${isHidden && typeof got !== 'object' ? MASK : describeValue(got)}`
    // A thrown error may carry any piece of its input, in its message or in any property.
    const mayHoldSecret = isContainer(value) ? this.secrets.any : isHidden
    const keepsCause =
      'cause' in problem && !mayHoldSecret && unvetted.length === 0 && credentialsIn(value).length === 0
    if ('cause' in problem) {
      const said = keepsCause ? `: ${message}` : '. What it said is left out, since it may repeat a secret.'
      message = `a transform or refinement of the schema threw${said}`
    }
    for (const { plain, masked = plain } of notes) {
      const note = isHidden ? masked : plain
      const gap = message === '' || note === '' ? '' : /[.?!]$/.test(message) || note.startsWith('(') ? ' ' : '. '
      message += gap + note
    }
    return {
      ...worded,
      path: this.secrets.isSecretAsKey(path) ? path.with(-1, MASK) : path,
      message,
      ...(keepsCause && { cause }),
    }
  }
}
