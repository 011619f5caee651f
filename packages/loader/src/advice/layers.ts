// Advice on layers that combine as documented, but hardly as they were meant to.
import { labelOf, type Place, type Problem, type Source, wholeOf } from '@jeson/core/report'
import { type Dictionary, type Entry, historyOf, keyPlace, type Node } from '@jeson/core/tree'
import type { Path } from '@jeson/core/values'
import { dotDoesNotNest } from '@jeson/schema/validation'
import { HAS_DISK } from '#platform'
import { advice, type FinishedLoad, usedDotenvVariables } from './rule.js'

/** In the dictionaries that several layers have written, the entries that override another or have a dotted key. */
function* mergedEntries(node: Node, path: Path): Generator<{ path: Path; entry: Entry; holder: Dictionary }> {
  if (node.kind !== 'dictionary' || node.data) return
  for (const [key, entry] of node.entries) {
    if (entry.previous || key.includes('.')) yield { path: [...path, key], entry, holder: node }
    if (entry.previous) yield* mergedEntries(entry.value, [...path, key])
  }
}

/** A later `db.port = 2` is what references find, while `db { port }` stays as it was. */
export function* shadowedKeys({ sources }: FinishedLoad): Generator<Problem> {
  for (const { path, entry, holder } of mergedEntries(sources.root, [])) {
    const key = path.at(-1) as string
    let nested: Node | undefined = key.includes('.') ? holder : undefined
    for (const segment of key.split('.', 20))
      nested = nested?.kind === 'dictionary' ? nested.entries.get(segment)?.value : undefined
    if (!nested || nested.source === entry.source) continue
    const message = `this is a key of its own, and leaves the nested one as it is. ${dotDoesNotNest(key)}`
    yield advice('unknown-key', message, keyPlace(entry), path)
  }
}

const fileName = ({ file }: Source): string => file?.split(/[/\\]/).at(-1) ?? ''
const isTestLayer = (source: Source): boolean => /\.test(\.\w+)?$/.test(fileName(source)) && !isLocalFile(source)
const isLocalFile = (source: Source): boolean => /\.local(\.\w+)?$/.test(fileName(source))
const isEverydayLocal = (source: Source): boolean => isLocalFile(source) && !fileName(source).includes('.test.local')

function overridesTests(at: Place, overridden: Place, path?: Path): Problem {
  const message = `this overrides ${labelOf(overridden)}, so tests on this machine differ from those elsewhere. Pass local: false in tests.`
  return advice('local-in-test', message, at, path)
}

/** Whether an entry takes the place of a value, and does not add to it or repeat it. */
function changes({ value, appends, replaces }: Entry, before: Node): boolean {
  if (appends) return false
  if (value.kind === 'dictionary' && before.kind === 'dictionary') return replaces === true
  return value.kind !== 'scalar' || before.kind !== 'scalar' || value.value !== before.value
}

/** Once for each `.local` file that overrides the test layer. */
export function localInTest({ sources, options }: FinishedLoad): Iterable<Problem> {
  if (options.local !== undefined || options.files) return []
  const byFile = new Map<unknown, Problem>()
  for (const { path, entry } of mergedEntries(sources.root, [])) {
    if (!isEverydayLocal(entry.source) || byFile.has(entry.source.file)) continue
    const test = [...historyOf(entry)].find(({ source }) => isTestLayer(source))?.value
    if (test && changes(entry, test)) byFile.set(entry.source.file, overridesTests(keyPlace(entry), test, path))
  }
  for (const { source, text, beneath } of HAS_DISK ? usedDotenvVariables(sources) : []) {
    if (isEverydayLocal(source) && beneath && isTestLayer(beneath.source) && beneath.text !== text)
      byFile.set(source.file, overridesTests(wholeOf(source), wholeOf(beneath.source)))
  }
  return byFile.values()
}

/** Whether a node is a dictionary or an array with something in it. */
function hasContent(node: Node): boolean {
  if (node.kind === 'dictionary') return node.entries.size > 0
  return node.kind === 'list' ? node.items.length > 0 : node.kind === 'overlay' || node.kind === 'append'
}

/** YAML's `null` that nobody wrote. A parser in `formats` gives no places, so all its values start at 0. */
const isBlank = (node: Node): boolean =>
  node.kind === 'scalar' && node.value === null && node.start > 0 && node.start === node.end

/** In YAML, a section whose lines are all commented out is `null`, which replaces what earlier layers gave. */
export function* emptySections({ sources }: FinishedLoad): Generator<Problem> {
  for (const { path, entry: last } of mergedEntries(sources.root, [])) {
    for (const entry of historyOf(last)) {
      const { previous } = entry
      if (isBlank(entry.value) && previous && previous.source !== entry.source && hasContent(previous.value)) {
        const message = `this key has no value, so it is null and erases what ${labelOf(keyPlace(previous))} has. Remove the key, or write null.`
        yield advice('erased-settings', message, keyPlace(entry), path)
      }
      // A dictionary over the `null` does not bring back what was erased. Any other value would have replaced that anyway.
      if (entry.value.kind !== 'dictionary' || entry.replaces) break
    }
  }
}

/** An array does not merge with a dictionary, so a layer of the other kind replaces all the layers before it. */
export function* erasingLayers({ sources, issues }: FinishedLoad): Generator<Problem> {
  // The schema's error says it already.
  if (issues.some(({ path, advice }) => path.length === 0 && !advice)) return
  const kindOf = ({ kind }: Node): string => (kind === 'list' ? 'an array' : 'a dictionary')
  // The defaults come before the files.
  const layers = sources.layers.slice(0, sources.fileLayers.length + 1)
  for (const [index, layer] of layers.entries()) {
    const start = layers.findLastIndex(({ kind }, at) => at < index && kind === layer.kind) + 1
    const erased = layers.slice(start, index).findLast(hasContent)
    if (!erased) continue
    const message = `this layer is ${kindOf(layer)}, so it erases ${erased.source.name}, which is ${kindOf(erased)}. Make both the same kind, or remove this one.`
    yield advice('erased-settings', message, wholeOf({ ...layer.source, text: undefined }))
  }
}
