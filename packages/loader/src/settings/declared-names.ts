// Reads the maps that declare the names of variables and flags.
import { collecting, type Problem, Refusal, refuse } from '@jeson/core/report'
import type { Node } from '@jeson/core/tree'
import type { Setting } from './setting.js'

export interface DeclaredName {
  readonly name: string
  readonly format: string | undefined
  /** It is from one of `variableFiles`, and so was written for node-config. */
  readonly isFromFile: boolean
}

/** The names of each setting, in the order that decides between those which are set in one place. */
export type Declarations = ReadonlyMap<Setting, readonly DeclaredName[]>

const NAME = '__name'
const FORMAT = '__format'

/** A later map's names for a setting go before an earlier one's. */
export function declarationsIn(maps: readonly Node[], root: Setting, kind: 'variable' | 'flag'): Declarations {
  const declarations = new Map<Setting, DeclaredName[]>()
  const problems: Problem[] = []

  function fail(at: Node, { path }: Setting, message: string): never {
    return refuse({ code: at.source.kind === 'file' ? 'invalid-value' : 'invalid-option', message, at, path })
  }

  function textOf(node: Node, setting: Setting): string {
    const text = node.kind === 'scalar' && typeof node.value === 'string' ? node.value : ''
    if (kind === 'flag' ? /^-{0,2}[^-=\s][^=\s]*$/.test(text) : /^[^=\0]+$/.test(text)) return text
    return fail(node, setting, `expected the name of a ${kind}, an array of names, or { ${NAME}, ${FORMAT} }`)
  }

  function nameIn(node: Node, setting: Setting): DeclaredName {
    const [name = node, format] =
      node.kind === 'dictionary' ? [NAME, FORMAT].map((key) => node.entries.get(key)?.value) : []
    const written = textOf(name, setting)
    // A map in a file is node-config's, whose plain names give text.
    const isFromFile = node.source.kind === 'file'
    const usual = isFromFile ? 'text' : undefined
    return {
      name: kind === 'flag' ? written.replace(/^--?/, '') : written,
      format: format ? textOf(format, setting) : usual,
      isFromFile,
    }
  }

  function visit(node: Node, setting: Setting): void {
    if (node.kind !== 'dictionary' || node.entries.has(NAME)) {
      const names = (node.kind === 'list' ? node.items : [node]).map((each) => nameIn(each, setting))
      declarations.set(setting, [...names, ...(declarations.get(setting) ?? [])])
    }
    if (node.kind !== 'dictionary') return
    for (const [key, { value }] of node.entries) {
      if (key === FORMAT && !node.entries.has(NAME)) fail(value, setting, `${FORMAT} needs a ${NAME} beside it`)
      if (key !== NAME && key !== FORMAT)
        collecting(problems, () => visit(value, setting.element(key) ?? setting.child(key)))
    }
  }

  for (const map of maps) collecting(problems, () => visit(map, root))
  if (problems.length > 0) throw new Refusal(problems)
  return declarations
}

export const namesAt = (declarations: Declarations, root: Setting, path: Setting['path']): string[] =>
  declarations.get(path.reduce((setting, key) => setting.child(key), root))?.map(({ name }) => name) ?? []
