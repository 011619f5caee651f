// Hints on strings that are valid, but hardly mean what they say, for the editor and `jeson check`.
import { type Problem, unlessRefused } from '@jeson/core/report'
import { type Node, type Provenance, type Resolution, variableNamedBy } from '@jeson/core/tree'
import { type PartialLoad, resolutionOf } from '@jeson/loader/pipeline'
import { referenceTo, type Step, stepsFrom } from './steps.js'

/** A quoted string that may get a hint. */
interface SuspectString {
  readonly node: Node
  readonly written: string
  readonly steps: readonly Step[]
}

interface StringHint extends Problem {
  readonly at: Node
  /** What to write in the string's place. */
  readonly fix: { readonly title: string; readonly text: string }
}

const MAX_HINTS = 200
const PLACEHOLDER = /\$\{\s*(?:@url\s+)?([\p{L}_$][\p{L}\p{N}_$.-]*)\s*(?:\?\?[^{}`'"\n]*)?\}/gu
// A drive or a dot, and then what reads as a control character. A line end after `A:` may be meant, but not before a word.
const WINDOWS_PATH = /(?<![\p{L}\p{N}.])(?:[A-Za-z]:|\.\.?(?<=['"]\.\.?))(?:\\\\[^\\'"\s]*)*\\[bfnrt][\p{Ll}\d]/u

/** A string's text with each lone backslash doubled. A quote that is escaped stays so. */
export const withBackslashesDoubled = (written: string): string =>
  written.replace(/\\[\\'"]?/g, (found) => (found.length === 2 ? found : '\\\\'))

/** Searches the text first, so that a file with nothing suspect in it needs no nodes. */
export function suspectStrings(root: Node): SuspectString[] {
  const { text = '' } = root.source
  const offsets = [...text.matchAll(PLACEHOLDER), ...text.matchAll(new RegExp(WINDOWS_PATH, 'gu'))]
    .map(({ index }) => index)
    // Most placeholders are in templates, and most lines with one have no quote before it.
    .filter((offset) => /['"][^`\n]*$/.test(text.slice(Math.max(0, offset - 500), offset)))
    .slice(0, MAX_HINTS)
  const within = (holder: Node, above: readonly Step[]): SuspectString[] =>
    stepsFrom(holder).flatMap((step) => {
      const { node } = step
      if (!offsets.some((offset) => node.start <= offset && offset < node.end)) return []
      const steps = [...above, step]
      if (node.kind !== 'scalar') return within(node, steps)
      const written = text.slice(node.start, node.end)
      return !node.made && /^['"]/.test(written) ? { node, written, steps } : []
    })
  return offsets.length > 0 ? within(root, []) : []
}

/** Whether a reference in the string's place would find something. */
function exists(name: string, { node, steps }: SuspectString, resolution: Resolution | undefined): boolean {
  const reference = referenceTo(name, node)
  if (variableNamedBy(reference) !== undefined) return true
  if (!resolution) return false
  const found = unlessRefused(() => {
    // The merged dictionaries as far as they go, and then those that the file has written.
    const place = steps.reduce<Provenance>((holder, { node: inner, key }) => {
      const merged = typeof key === 'string' ? resolution.originOf(holder).child(key) : undefined
      const isOverridden =
        inner.kind === 'dictionary' && merged?.node.kind !== 'dictionary' && merged?.node.kind !== 'overlay'
      return merged && !isOverridden ? merged : holder.inner(inner)
    }, resolution.root)
    return resolution.find(reference, place).found
  })
  return found !== undefined
}

function hintFor(suspect: SuspectString, resolution: Resolution | undefined): StringHint | undefined {
  const { node: at, written } = suspect
  if (WINDOWS_PATH.test(written)) {
    const message =
      'in this path, a backslash and the letter after it are read as one control character. Write \\\\ for a backslash.'
    return {
      code: 'escape-in-path',
      message,
      at,
      fix: { title: 'Double the backslashes', text: withBackslashesDoubled(written) },
    }
  }
  const isLive = (name = ''): boolean => exists(name, suspect, resolution)
  // JSON has no templates, so a placeholder there is some other program's.
  if (/\.json$/i.test(at.source.file ?? '') || ![...written.matchAll(PLACEHOLDER)].some(([, name]) => isLive(name)))
    return undefined
  const inner = written
    .slice(1, -1)
    .replace(new RegExp(`${PLACEHOLDER.source}|\\$\\{|\``, 'gu'), (match, name) =>
      name && isLive(name) ? match : `\\${match}`,
    )
  const message = 'a quoted string does not fill in ${…}. Use backticks for that.'
  return { code: 'quoted-placeholder', message, at, fix: { title: 'Change to a template', text: `\`${inner}\`` } }
}

export function stringHints(suspects: readonly SuspectString[], load: PartialLoad | undefined): StringHint[] {
  const { sources, options, host } = load ?? {}
  // Not the load's own resolution, which with files alone takes any name for one of the host's.
  const resolution = sources && options && resolutionOf(sources.root, sources, { options, host })
  return suspects.flatMap((suspect) => hintFor(suspect, resolution) ?? [])
}
