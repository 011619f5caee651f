// Gives each of a schema's issues the place that supplied the value, and says how the value got there.
import { describeValue, labelOf, listOf, type Place, type Problem, quote, shorten } from '@jeson/core/report'
import { isUnknownNode, keyPlace, type Node, placeOf, type Reference, variablesIn } from '@jeson/core/tree'
import { formatPath, type Path, startsWithPath } from '@jeson/core/values'
import { childShape, type Issue, NO_SUCH_KEY, namedKeys } from '@jeson/schema/validation'
import { mixedOptionsHint } from '../advice/mixed-options.js'
import type { Note, ValueProblem } from '../secrets/redactor.js'
import type { Converted } from './load.js'

export class Locator {
  private misses: Map<Place | undefined, Problem> | undefined
  /** The no-match warnings that an error now repeats. */
  readonly explained = new Set<Problem | undefined>()

  constructor(private readonly load: Converted) {}

  locate(issue: Issue): ValueProblem {
    const { code, path, message, got, advice, isStock } = issue
    const { resolution } = this.load
    const { last, origin, through, reached } = resolution.trace(path)
    const { node } = origin
    if (issue.atKey && reached && last.entry && last.key === path.at(-1)) {
      // The suggestion for a dotted key has the value in it, where that is short.
      const value = last === origin && node.kind === 'scalar' ? describeValue(node.value) : '…'
      const note = { plain: message.replace(' = … }', () => ` = ${value} }`), masked: message }
      const notes = [note, { plain: mixedOptionsHint(this.load, path) ?? '' }]
      const at = keyPlace(last.entry)
      // A message that the schema's author wrote may repeat any value.
      if (code !== 'unknown-key' || isStock === false) return { code, path, advice, message, notes: notes.slice(1), at }
      return { code, path, advice, message: '', notes, masked: NO_SUCH_KEY, at }
    }

    const unmet = code === 'missing-key' && this.load.sources.unmet.findLast((each) => startsWithPath(each.path, path))
    if (unmet) {
      const plain = `Set the variable ${listOf(variablesIn(unmet.node), 6, ' or ')}, or give it a value after the ??`
      return { code, path, message, isStock, notes: [{ plain }], at: placeOf(unmet.node) }
    }

    const notes: Note[] = []
    if (node.kind === 'scalar' && node.made === 'no-match') {
      notes.push(this.whyNull(origin.parent?.lastLookup?.reference))
    }
    if (code === 'missing-key') notes.push({ plain: this.variableHint(path) })
    if (code === 'invalid-value' && reached && got === undefined) notes.push({ plain: contributors(node) })

    // The host has no lines, so the reference to it is the place to look.
    const fromHost = node.source.kind === 'host'
    const via = through?.node
    const ownKey =
      node.kind === 'dictionary' && last.isOwn && last.entry?.source === node.source ? last.entry : undefined
    const at = (fromHost ? via : undefined) ?? (ownKey ? keyPlace(ownKey) : node)
    if (fromHost && !isUnknownNode(node)) notes.push({ plain: 'The value comes from the host.' })
    else if (via && via !== at && !(via.source === at.source && via.start <= at.start && at.end <= via.end)) {
      notes.push({ plain: `It gets here through the reference at ${labelOf(via)}.` })
    }
    // With no file and no defaults, the root is nobody's.
    const isUnwritten = origin === resolution.root && at.source.kind !== 'file'
    return { code, path, message, got, notes, advice, isStock, at: isUnwritten ? undefined : placeOf(at) }
  }

  private variableHint(path: Path): string {
    const { sources, shape } = this.load
    const inner = [...new Set(namedKeys(path.reduce(childShape, shape)))].map((key) => [...path, key])
    // JSON Schema has no word for a type such as `bigint`, so text cannot be made into it.
    const takesText = (each: Path): boolean =>
      !each.reduce(childShape, shape).some(({ kind, fromJsonSchema }) => kind === 'any' && fromJsonSchema)
    const names = (inner.length > 0 ? inner : [path])
      .filter(takesText)
      .flatMap((each) => sources.outside?.names.namesFor(each)[0] ?? sources.outside?.flagsFor(each)[0] ?? [])
    return names.length > 0 ? `Add it, or set ${listOf(names, 6)}.` : ''
  }

  private whyNull(reference: Reference | undefined): Note {
    this.misses ??= new Map(this.load.resolution.warnings.map((warning) => [warning.at, warning]))
    const warning = this.misses.get(reference)
    this.explained.add(warning)
    const masked = 'It is a reference with no match. If it is text, put it in quotes.'
    if (!reference) return { plain: masked }
    const reason = warning?.message ?? `the reference ${shorten(reference.name)} has no match.`
    const quotes = reason.includes('Did you mean') ? ` If it is text, put it in quotes: ${quote(reference.name)}` : ''
    const plain = reason.charAt(0).toUpperCase() + reason.slice(1) + quotes
    return reference.segments[0] === 'env' ? { plain } : { plain, masked }
  }
}

/** A rule across the keys of a merged dictionary may be broken by any of the layers in it. */
function contributors(node: Node): string {
  if (node.kind !== 'dictionary') return ''
  const values = [...node.entries].filter(([, { value }]) => value.source !== node.source && value.kind !== 'unset')
  const named = values.map(([key, { value }]) => `${formatPath([key])} from ${labelOf(value)}`)
  return named.length > 0 ? `(with ${listOf(named, 6)})` : ''
}
