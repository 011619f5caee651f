import { valueAt } from '@jeson/core/data.js'
import { keyPlace, placeOf, type Reference } from '@jeson/core/nodes.js'
import { formatPath } from '@jeson/core/path.js'
import { MASK } from '@jeson/core/report/mask.js'
import type { Problem } from '@jeson/core/report/problem.js'
import { describeValue, listOf, quote, shorten } from '@jeson/core/report/wording.js'
import type { Resolution } from '@jeson/core/resolve/resolution.js'
import type { Slot } from '@jeson/core/resolve/slot.js'
import { type Trace, trace } from '@jeson/core/resolve/trace.js'
import { labelOf, type Path, type Place } from '@jeson/core/source.js'
import type { Issue } from '@jeson/schema/validation/issues.js'
import { childShape, namedKeys, type Shape } from '@jeson/schema/validation/shape.js'
import type { Sources } from '../sources/gather.js'
import { variableFor } from '../sources/variables.js'
import type { Secrets } from './secrets.js'

/** Whether the value at a path is a secret, by the keys on the way or by where it came from. */
export function isSecretAt(secrets: Secrets, rootShape: Shape, path: Path, { slots }: Trace): boolean {
  let shape = rootShape
  for (const key of path) {
    if (secrets.isSecretKey(shape, key)) return true
    shape = childShape(shape, key)
  }
  return slots.some((slot) => secrets.has(slot))
}

const sentence = (text: string): string => (/[.?!]$/.test(text) ? text : `${text}.`)

/** Gives each of a schema's issues the place that supplied the value. */
export class Locator {
  private readonly sources: Sources
  private readonly resolution: Resolution
  private readonly input: unknown
  private readonly secrets: Secrets
  private misses: Map<Place | undefined, Problem> | undefined
  /** The no-match warnings that an error now tells of. */
  readonly retold = new Set<Problem | undefined>()

  constructor(sources: Sources, resolution: Resolution, input: unknown, secrets: Secrets) {
    this.sources = sources
    this.resolution = resolution
    this.input = input
    this.secrets = secrets
  }

  locate(issue: Issue): Problem {
    const { code, path } = issue
    const traced = trace(this.resolution, path)
    const { slot, target, through, reached } = traced
    if (issue.atKey && reached && slot.entry && slot.key === path.at(-1)) {
      const shown = this.withValue(issue.message, traced)
      return { code, path, message: shown, masked: 'the schema has no such key.', at: keyPlace(slot.entry) }
    }

    const isSecret = isSecretAt(this.secrets, this.sources.shape, path, traced)
    let message = this.secrets.scrub(issue.message, isSecret ? (issue.got ?? valueAt(this.input, path)) : undefined)
    const { node } = target
    const isMiss = node.kind === 'scalar' && node.made === 'no-match'
    if (issue.got !== undefined) {
      const hides = isSecret && typeof issue.got !== 'object'
      message += `, got ${hides ? MASK : this.secrets.scrub(describeValue(issue.got))}`
    }
    if (isMiss) message = `${sentence(message)} ${this.whyNull(target.parent?.hops?.at(-1)?.reference, isSecret)}`
    if (code === 'missing-key') message += this.variableHint(path)
    if (code === 'invalid-value' && reached && issue.got === undefined) message += this.contributors(target)

    // The host has no lines, so the reference to it is the place to look.
    const fromHost = node.source.kind === 'host'
    const via = through?.node
    const ownKey =
      node.kind === 'dictionary' && slot.ownsTarget && slot.entry?.source === node.source ? slot.entry : undefined
    const at = (fromHost ? via : undefined) ?? (ownKey ? keyPlace(ownKey) : node)
    if (fromHost) message = `${sentence(message)} The value comes from the host.`
    else if (via && via !== at && !(via.source === at.source && via.start <= at.start && at.end <= via.end)) {
      message = `${sentence(message)} It gets here through the reference at ${labelOf(via)}.`
    }
    // With no file and no defaults, the root is nobody's.
    const isUnwritten = target === this.resolution.root && at.source.kind !== 'file'
    return { code, path, message, at: isUnwritten ? undefined : placeOf(at) }
  }

  private variableHint(path: Path): string {
    const { options, shape } = this.sources
    if (!options.envPrefix || path.some((key) => typeof key === 'number')) return ''
    const inner = namedKeys(path.reduce(childShape, shape)).map((key) => [...path, key])
    const names = (inner.length > 0 ? inner : [path]).map((each) => variableFor(options.envPrefix as string, each))
    return ` Add it, or set ${listOf(names, 6)}.`
  }

  /** A rule across the keys of a merged dictionary may be broken by any of the layers in it. */
  private contributors({ node }: Slot): string {
    if (node.kind !== 'dictionary') return ''
    const values = [...node.entries].filter(([, { value }]) => value.source !== node.source && value.kind !== 'unset')
    const named = values.map(([key, { value }]) => `${formatPath([key])} from ${labelOf(value)}`)
    return named.length > 0 ? ` (with ${listOf(named, 6)})` : ''
  }

  /** Fills the value into the suggestion for a dotted key, where it is short and no secret. */
  private withValue(message: string, { slot, target }: Trace): string {
    const { node } = target
    if (!message.includes(' = … }') || slot !== target || node.kind !== 'scalar' || this.secrets.has(slot))
      return message
    return message.replace(' = … }', () => ` = ${describeValue(node.value)} }`)
  }

  private whyNull(reference: Reference | undefined, isSecret: boolean): string {
    this.misses ??= new Map(this.resolution.warnings.map((warning) => [warning.at, warning]))
    const warning = this.misses.get(reference)
    this.retold.add(warning)
    if (!reference || (isSecret && reference.segments[0] !== 'env')) {
      return 'It is a reference with no match. If it is text, put it in quotes.'
    }
    const told = warning?.message ?? `the reference ${shorten(reference.name)} has no match.`
    const quotes = told.includes('Did you mean') ? ` If it is text, put it in quotes: ${quote(reference.name)}` : ''
    return told.charAt(0).toUpperCase() + told.slice(1) + quotes
  }
}
