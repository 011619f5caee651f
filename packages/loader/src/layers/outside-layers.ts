// The layers that come from outside the files: variables and flags.
import { type Node, nodeOf } from '@jeson/core/tree'
import { type Path, startsWithPath } from '@jeson/core/values'
import { readAndParse } from '../files/file-layers.js'
import { flagLayers } from '../flags/flag-layers.js'
import type { Environment, Variable } from '../platform/environment.js'
import type { FileSystem } from '../platform/file-system.js'
import { declarationsIn, namesAt } from '../variables/declared-names.js'
import type { ServiceLinks } from '../variables/service-links.js'
import type { Setting } from '../variables/setting.js'
import type { FormatContext } from '../variables/text-formats.js'
import { variableLayers } from '../variables/variable-layers.js'
import { VariableNames } from '../variables/variable-names.js'

export interface OutsideLayers {
  readonly layers: readonly Node[]
  readonly names: VariableNames
  /** The declared flags that set a path, with their dashes. */
  flagsFor(path: Path): string[]
  /** Whether a variable or a flag is declared for a key within a path. */
  declaresWithin(path: Path): boolean
  readonly used: readonly Variable[]
  /** Those of `variableFiles`, and those that `_FILE` variables name. */
  readonly files: readonly string[]
  /** What the file of each `_FILE` variable holds. */
  readonly secrets: ReadonlyMap<Variable, string>
}

interface OutsideContext extends FormatContext {
  readonly fileSystem: FileSystem
  readonly environment: Environment
  readonly links: ServiceLinks
  readonly mode: string
  isAskedFor(name: string): boolean
}

export function outsideLayers(root: Setting, context: OutsideContext): OutsideLayers {
  const { options, fileSystem, environment, mode } = context
  const { envPrefix, variables = {}, variableFiles = [], flags, keepEmpty = false } = options
  const mapFiles = readAndParse(fileSystem.expand(variableFiles, mode), fileSystem, options, new Map())
  const maps = [...mapFiles.map((file) => file.root), nodeOf(variables, { kind: 'option', name: 'variables' })]
  const names = new VariableNames(root, envPrefix, declarationsIn(maps, root, 'variable'), environment)
  const files = mapFiles.map(({ path }) => path)
  const secrets = new Map<Variable, string>()
  const readSecret = (variable: Variable): string => {
    const { path, text } = fileSystem.readSecret(variable)
    files.push(path)
    secrets.set(variable, text)
    return text.replace(/(\r\n|\n|\r)$/, '')
  }
  const { layers, used } = variableLayers({ ...context, names, keepEmpty, readSecret })

  const declarations = flags && declarationsIn([nodeOf(flags, { kind: 'option', name: 'flags' })], root, 'flag')
  const argv = options.argv ?? (flags ? fileSystem.argv : [])
  const flagsFor = (path: Path): string[] =>
    (declarations ? namesAt(declarations, root, path) : []).map((name) => (name.length > 1 ? '--' : '-') + name)
  const declaresWithin = (path: Path): boolean =>
    [...names.declarations.keys(), ...(declarations?.keys() ?? [])].some((each) => startsWithPath(each.path, path))
  return {
    layers: [...layers, ...flagLayers(root, { argv, declarations }, context)],
    names,
    flagsFor,
    declaresWithin,
    used,
    files,
    secrets,
  }
}
