// The layers that come from outside the files: variables and flags.
import { type Node, nodeOf } from '@jeson/core/tree'
import { type Path, startsWithPath } from '@jeson/core/values'
import { readAndParse } from '../files/file-layers.js'
import { type Flag, flagLayers } from '../flags/flag-layers.js'
import { declarationsIn, namesAt } from '../settings/declared-names.js'
import type { Setting } from '../settings/setting.js'
import type { AssignmentContext } from '../variables/assignments.js'
import { type VariableLayers, variableLayers } from '../variables/variable-layers.js'
import { VariableNames } from '../variables/variable-names.js'

export interface OutsideLayers extends VariableLayers {
  readonly layers: readonly Node[]
  readonly flags: readonly Flag[]
  readonly root: Setting
  readonly names: VariableNames
  /** The declared flags that set a path, with their dashes. */
  flagsFor(path: Path): string[]
  /** Whether a variable or a flag is declared for a key within a path. */
  declaresWithin(path: Path): boolean
  /** Those of `variableFiles`, and those that `_FILE` variables name. */
  readonly files: readonly string[]
}

type OutsideContext = Omit<AssignmentContext, 'names'> & { readonly mode: string }

export function outsideLayers(root: Setting, context: OutsideContext): OutsideLayers {
  const { options, fileSystem, environment, mode } = context
  const { envPrefix, variables = {}, variableFiles = [], flags } = options
  const mapFiles = readAndParse(fileSystem.expand(variableFiles, mode), fileSystem, options, new Map())
  const maps = [...mapFiles.map((file) => file.root), nodeOf(variables, { kind: 'option', name: 'variables' })]
  const names = new VariableNames(root, envPrefix, declarationsIn(maps, root, 'variable'), environment)
  const fromVariables = variableLayers({ ...context, names })

  const declarations = flags && declarationsIn([nodeOf(flags, { kind: 'option', name: 'flags' })], root, 'flag')
  const argv = options.argv ?? (flags ? fileSystem.argv : [])
  const flagsFor = (path: Path): string[] =>
    (declarations ? namesAt(declarations, root, path) : []).map((name) => (name.length > 1 ? '--' : '-') + name)
  const declaresWithin = (path: Path): boolean =>
    [...names.declarations.keys(), ...(declarations?.keys() ?? [])].some((each) => startsWithPath(each.path, path))
  const fromFlags = argv.length > 0 ? flagLayers(root, { argv, declarations }, options) : { flags: [], layers: [] }
  return {
    ...fromVariables,
    layers: [...fromVariables.variables.flatMap(({ layers }) => layers), ...fromFlags.layers],
    flags: fromFlags.flags,
    root,
    names,
    flagsFor,
    declaresWithin,
    files: [...mapFiles, ...fromVariables.variables.flatMap(({ file }) => file ?? [])].map(({ path }) => path),
  }
}
