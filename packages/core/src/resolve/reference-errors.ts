// The messages for a reference with no match, and for a cycle.
import type { Problem } from '../report/problem.js'
import { nearest } from '../report/suggest.js'
import { formatPath, listOf, quote, shorten } from '../report/wording.js'
import { booleanFromText } from '../syntax/from-text.js'
import { type Reference, variableNamedBy } from '../tree/nodes.js'
import type { Slot } from './slot.js'

/** What a reference could look into beyond the root scope. */
interface OuterScopes {
  readonly host: Slot | undefined
  readonly hasVariables: boolean
}

/** The name with its first wrong segment corrected. It links nothing, and reads no more of the host than the search did. */
function mendedName({ segments }: Reference, asker: Slot, scope: Slot): string | undefined {
  let container: Slot | undefined = scope
  for (const [index, segment] of segments.entries()) {
    const isReadable: boolean =
      container.node.kind === 'dictionary' || (container.node.kind === 'foreign' && index < segments.length - 1)
    const child: Slot | undefined = isReadable ? container.child(segment) : undefined
    if (!child) {
      const key = nearest(segment, container.keys())
      const isItself = key !== undefined && container === asker.parent && key === asker.key
      return key === undefined || isItself ? undefined : segments.with(index, key).join('.')
    }
    container = child.origin
    if (!container) break
  }
  return undefined
}

// By segments, since a bundler may replace that name wherever it is spelt out.
const isProcessEnv = ({ segments }: Reference, { hasVariables }: OuterScopes): boolean =>
  hasVariables && segments.length > 2 && segments[0] === 'process' && segments[1] === 'env'

function nameMeant(reference: Reference, asker: Slot, lookup: OuterScopes): string | undefined {
  if (isProcessEnv(reference, lookup)) return reference.segments.slice(1).join('.')
  let meant = /^(null|nil|undefined)$/i.test(reference.name) ? 'null' : booleanFromText(reference.name)?.toString()
  for (let scope = asker.parent; scope; scope = scope.parent) meant ??= mendedName(reference, asker, scope)
  return meant ?? (lookup.host && mendedName(reference, asker, lookup.host))
}

export function isVariableName(reference: Reference, lookup: OuterScopes): boolean {
  return lookup.hasVariables && variableNamedBy(reference) !== undefined
}

function unsetPlaceholder(
  variable: string,
  { isBare, skipsEmpty, message }: NonNullable<Reference['placeholder']>,
): Pick<Problem, 'message' | 'masked'> {
  const name = shorten(variable)
  const state = `the variable ${name} is ${skipsEmpty ? 'empty or not set' : 'not set'}`
  if (message !== undefined) return { message: message ? `${state}: ${message}` : `${state}. Set it.` }
  const fix = `Set it, or give it a default: \${${name}:-default}`
  if (!isBare) return { message: `${state}. ${fix}` }
  const dollar = 'For a plain dollar sign, write $$'
  return {
    message: `${state}. ${fix}. ${dollar}`,
    masked: `a $ in this value names a variable that is not set. ${dollar}`,
  }
}

/** Says that a reference has no match, and what to do about it. */
export function noMatch(
  reference: Reference,
  asker: Slot,
  lookup: OuterScopes,
  suggest: boolean,
  inTemplate: boolean,
): Problem {
  const name = shorten(reference.name)
  const base = { code: 'no-match', at: reference, path: asker.path } as const
  const variable = variableNamedBy(reference)
  if (variable !== undefined && reference.placeholder)
    return { ...base, ...unsetPlaceholder(variable, reference.placeholder) }
  if (variable !== undefined && lookup.hasVariables) {
    const markers = `: a value, @inherit for what earlier layers gave, or @unset for the schema's default.`
    const fix = `Set it, or add a fallback with ??${typeof asker.key === 'string' && !inTemplate ? markers : ''}`
    return { ...base, message: `the variable ${shorten(variable)} is not set. ${fix}` }
  }
  if (variable !== undefined) {
    return { ...base, message: `${name} has no match, because only the loader reads variables. Add a fallback with ??` }
  }
  const meant = suggest ? nameMeant(reference, asker, lookup) : undefined
  const asText = inTemplate ? 'Define it, or add a fallback with ??' : `If it is text, put it in quotes: ${quote(name)}`
  const result = inTemplate ? '' : ', so it is null'
  return {
    ...base,
    message: `the reference ${name} has no match${result}. ${meant ? `Did you mean ${shorten(meant)}?` : asText}`,
    masked: `this reference has no match${result}. If it is text, put it in quotes.`,
  }
}

/** Advice for a reference that is left to a host which is not at hand, if it looks like a typo. */
export function likelyTypo(reference: Reference, asker: Slot, lookup: OuterScopes): Problem[] {
  const meant = lookup.host ? undefined : nameMeant(reference, asker, lookup)
  if (!meant) return []
  const message = `the reference ${shorten(reference.name)} has no match in the files, so it must come from the host. Did you mean ${shorten(meant)}?`
  const masked = 'this reference has no match in the files. If it is text, put it in quotes.'
  return [{ code: 'no-match', message, masked, advice: true, at: reference, path: asker.path }]
}

/** Advice for `process.env.NAME`. It is given even with a fallback, which would hide that the variable is never read. */
export function processEnvHabit(reference: Reference, asker: Slot, lookup: OuterScopes): Problem | undefined {
  if (!isProcessEnv(reference, lookup) || lookup.host?.child('process')) return undefined
  const message = `this reads no variable, since a file is not JavaScript. Did you mean ${shorten(reference.segments.slice(1).join('.'))}?`
  return { code: 'no-match', message, advice: true, at: reference, path: asker.path }
}

/** `chain` is in the order of use, and its last member refers to its first. */
export function cycle(chain: readonly Slot[]): Problem {
  const first = chain.find(({ node }) => node.kind !== 'dictionary' && node.kind !== 'list') ?? (chain[0] as Slot)
  const names = [...chain, chain[0] as Slot].map(({ path }) => formatPath(path)).filter(Boolean)
  const message = `these references form a cycle: ${listOf(names, 12, ' → ')}. Give one of them a value.`
  return { code: 'reference-cycle', message, at: first.node, path: first.path }
}
