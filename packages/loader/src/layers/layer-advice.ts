// Advice on layers that combine as documented, but hardly as they were meant to.
import { labelOf, type Place, type Problem, type Source, wholeOf } from '@jeson/core/report'
import { type Dictionary, type Entry, historyOf, keyPlace, type Node } from '@jeson/core/tree'
import type { Path } from '@jeson/core/values'
import { dotDoesNotNest } from '@jeson/schema/validation'
import type { LoadOptions } from '../contracts/options.js'
import type { Variable } from '../platform/environment.js'

/** In the dictionaries that several layers have written, the entries that override another or have a dotted key. */
function* mergedEntries(node: Node, path: Path): Generator<{ path: Path; entry: Entry; holder: Dictionary }> {
  if (node.kind !== 'dictionary' || node.data) return
  for (const [key, entry] of node.entries) {
    if (entry.previous || key.includes('.')) yield { path: [...path, key], entry, holder: node }
    if (entry.previous) yield* mergedEntries(entry.value, [...path, key])
  }
}

/** A later `db.port = 2` is what references find, while `db { port }` stays as it was. */
function shadowsNestedKey(key: string, { source }: Entry, holder: Dictionary): boolean {
  let nested: Node | undefined = holder
  for (const segment of key.split('.', 20))
    nested = nested?.kind === 'dictionary' ? nested.entries.get(segment)?.value : undefined
  return nested !== undefined && nested.source !== source
}

const fileName = ({ file }: Source): string => file?.split(/[/\\]/).at(-1) ?? ''
const isTestLayer = (source: Source): boolean => /\.test(\.\w+)?$/.test(fileName(source)) && !isLocalFile(source)
const isLocalFile = (source: Source): boolean => /\.local(\.\w+)?$/.test(fileName(source))
const isEverydayLocal = (source: Source): boolean => isLocalFile(source) && !fileName(source).includes('.test.local')

function overridesTests(at: Place, overridden: Place, path?: Path): Problem {
  const message = `this overrides ${labelOf(overridden)}, so tests on this machine differ from those elsewhere. Pass local: false in tests.`
  return { code: 'local-in-test', message, advice: true, at, path }
}

/** `variables` are those from `.env` files that the config uses. */
export function layerAdvice(
  root: Node,
  variables: readonly Variable[],
  context: { options: LoadOptions; mode: string },
): Problem[] {
  const { options, mode } = context
  const advice: Problem[] = []
  const local = new Map<unknown, Problem>()
  for (const { path, entry, holder } of mergedEntries(root, [])) {
    const key = path.at(-1) as string
    if (key.includes('.') && shadowsNestedKey(key, entry, holder)) {
      const message = `this is a key of its own, and leaves the nested one as it is. ${dotDoesNotNest(key)}`
      advice.push({ code: 'unknown-key', message, advice: true, at: keyPlace(entry), path })
    }
    const test =
      mode === 'test' &&
      isEverydayLocal(entry.source) &&
      [...historyOf(entry)].find(({ source }) => isTestLayer(source))
    const isMerged =
      entry.appends ||
      (!entry.replaces && entry.value.kind === 'dictionary' && test && test.value.kind === 'dictionary')
    const isSame =
      entry.value.kind === 'scalar' && test && test.value.kind === 'scalar' && test.value.value === entry.value.value
    if (test && !isMerged && !isSame && !local.has(entry.source.file)) {
      local.set(entry.source.file, overridesTests(keyPlace(entry), test.value, path))
    }
  }
  for (const { source, text, beneath, advice: own } of variables) {
    if (own) advice.push({ ...own, advice: true, at: wholeOf(source) })
    if (mode === 'test' && isEverydayLocal(source) && beneath && isTestLayer(beneath.source) && beneath.text !== text) {
      local.set(source.file, overridesTests(wholeOf(source), wholeOf(beneath.source)))
    }
  }
  return options.local === undefined && !options.files ? [...advice, ...local.values()] : advice
}
