// Translates a module that makes a convict instance.
//
// docs/moving.md lists the results that differ from convict 6.2. These smaller ones differ too:
// - A word for a `Number` is refused. convict reads it as `NaN`.
// - `null` in a variable is `null` for a nullable key that takes no text.
// - For a list with no format, a variable may be `a,b` as well as JSON.
// - With no format and a default of `null` or `undefined`, a key takes any value. convict takes only that default.
// - `--name 1.10` stays `'1.10'`, and `--maxPool` sets the key of `--max-pool` too.
import { isDeepStrictEqual } from 'node:util'
import { keyCode, stringCode, valueCode } from '../code.js'
import type { Description, ReadOptions, Setting } from '../description.js'
import { defaultIn, fileText, keyIn, type Placement, placeDefaults } from './defaults.js'
import { fileEntries, pathInDefinition } from './files.js'
import { formatCode, formatTodos, helpersFor } from './formats.js'
import type { Key, Run } from './run.js'
import { type Survey, survey as surveyOf } from './survey.js'

/** The mode of a process with no NODE_ENV, where the module treats that like no other. */
const UNSET_MODE = 'unset'

interface Translated {
  readonly key: Key
  readonly setting: Setting
  readonly placement: Placement
}

const unique = <Item>(items: readonly Item[]): Item[] => [...new Set(items)]

/** jeson takes no NODE_ENV for development. A module that asks `=== 'development'` does not. */
function modeWhenUnset({ modes, unset, main, repeat }: Survey): string {
  const isSteady = ({ path }: Key): boolean => isDeepStrictEqual(defaultIn(main, path), defaultIn(repeat, path))
  const outcome = ({ keys, files }: Run): unknown => [keys.filter(isSteady), files]
  const alike = [...modes].filter(([, run]) => !unset || isDeepStrictEqual(outcome(run), outcome(unset)))
  return (alike.find(([mode]) => mode === 'development') ?? alike[0])?.[0] ?? UNSET_MODE
}

function translate(path: Key['path'], survey: Survey, modes: Survey['modes']): Translated {
  const runs = [...modes.values()]
  const variants = runs.flatMap((run) => keyIn(run, path) ?? [])
  const key = variants.find(({ env }) => env) ?? (variants[0] as Key)
  const placement = placeDefaults(path, survey, modes)
  const name = path.join('.')
  const todos = [...variants.flatMap(({ format }) => formatTodos(format)), ...placement.todos]

  const codes = unique(variants.map(({ format }) => formatCode(format)))
  if (codes.length > 1 || unique(variants.map(({ env, arg, isNullable }) => `${env} ${arg} ${isNullable}`)).length > 1)
    todos.push('its format, variable or flag differs by mode. The schema allows the same in every mode.')
  if (runs.some(({ set }) => set.some((each) => `${name}.`.startsWith(`${each}.`) || each.startsWith(`${name}.`))))
    todos.push('the module calls set() on it. What it set is now only a default. If it is computed, use .transform().')
  if (key.env === 'NODE_ENV' && key.arg && runs.some(({ got }) => got.includes(name)))
    todos.push(`--${key.arg} sets this key, but only NODE_ENV chooses the mode.`)
  if (runs.every(({ allowed }) => !allowed) && variants.some((each) => each.default.kind === 'refused'))
    todos.push('its format refuses its default, so it is required. If the app never calls validate(), relax it.')
  for (const [variable, run] of survey.byVariable) {
    const isSteady = isDeepStrictEqual(defaultIn(survey.repeat, path), defaultIn(survey.main, path))
    if (run && isSteady && !isDeepStrictEqual(defaultIn(run, path), defaultIn(survey.main, path)))
      todos.push(`its default depended on ${variable}, and is now the one for when that is unset.`)
  }

  const isSecret = variants.some(({ isSensitive }) => isSensitive)
  const setting: Setting = {
    types: codes.map((code) => ({ kind: 'code', code, isSecret })),
    // A secret that wrapped null would pass for one that is set.
    isNullable: variants.some(
      (each) =>
        each.isNullable ||
        (each.default.kind === 'data' && each.default.value === null && (isSecret || each.format.kind === 'custom')),
    ),
    isOptional: placement.isOptional ?? false,
    defaultCode: placement.code,
    description: key.doc,
    todos: unique(todos),
  }
  return { key, setting, placement }
}

/** Groups keys by their name at one depth. */
function groupsOf(keys: readonly Translated[], depth: number): [string, Translated[]][] {
  const names = unique(keys.flatMap(({ key }) => key.path[depth] ?? []))
  return names.map((name) => [name, keys.filter(({ key }) => key.path[depth] === name)])
}

function settingOf(keys: readonly Translated[], depth: number, isStrict: boolean): Setting {
  const leaf = keys.find(({ key }) => key.path.length === depth)
  if (leaf) return leaf.setting
  const children = new Map(groupsOf(keys, depth).map(([name, each]) => [name, settingOf(each, depth + 1, isStrict)]))
  const needsNothing = [...children.values()].every(({ defaultCode, isOptional }) => defaultCode || isOptional)
  return {
    types: [{ kind: 'dictionary', keys: children, isStrict }],
    defaultCode: depth > 0 && needsNothing ? '{}' : undefined,
  }
}

/** The option `variables` or `flags`, if any key has such a name. */
function namesOption(option: string, all: readonly Translated[], field: 'env' | 'arg'): string[] {
  function code(keys: readonly Translated[], depth: number): string {
    const leaf = keys.find(({ key }) => key.path.length === depth)
    if (leaf) return stringCode(`${leaf.key[field]}`)
    const indent = '  '.repeat(depth + 1)
    const lines = groupsOf(keys, depth).map(
      ([name, each]) => `${indent}  ${keyCode(name)}: ${code(each, depth + 1)},\n`,
    )
    return `{\n${lines.join('')}${indent}}`
  }
  const named = all.filter(({ key }) => key[field])
  return named.length > 0 ? [`${option}: ${code(named, 0)}`] : []
}

/** What the module does that belongs to no one key. */
function moduleTodos({ failedModes }: Survey, modes: Survey['modes'], keys: readonly Translated[]): string[] {
  const runs = [...modes.values()]
  const names = keys.map(({ key }) => key.path.join('.'))
  const modeKeys = names.filter((_, index) => keys[index]?.key.env === 'NODE_ENV')
  const isDeclared = (set: string): boolean =>
    names.some((name) => `${name}.`.startsWith(`${set}.`) || set.startsWith(`${name}.`))
  const about = (items: readonly string[], sentence: (list: string) => string): string[] =>
    items.length > 0 ? [sentence(unique(items).join(', '))] : []
  return [
    ...about(
      failedModes,
      (list) => `the module fails with NODE_ENV set to ${list}, so no defaults are known for that.`,
    ),
    ...about(
      runs.flatMap(({ stoppedAt }) => stoppedAt ?? []),
      (list) => `with no variables or files, the module stops at ${list}. Translate that check, and what follows it.`,
    ),
    ...about(
      runs.flatMap(({ variables }) => variables).filter((name) => name !== 'NODE_ENV'),
      (list) => `the module reads ${list} from process.env by itself. What it does with that is not translated.`,
    ),
    ...about(
      runs.flatMap(({ got }) => got).filter((name) => !modeKeys.includes(name)),
      (list) => `the module calls get() for ${list}. What it does with that is not translated.`,
    ),
    ...about(
      runs.flatMap(({ set }) => set).filter((name) => !isDeclared(name)),
      (list) => `the module calls set() for ${list}, which its schema lacks. That is not translated.`,
    ),
    ...about(
      runs.flatMap(({ added }) => added),
      (list) => `the module adds ${list} to its instance. Add that to the module that loads the config.`,
    ),
    ...(runs.some(({ hasLoadedObject }) => hasLoadedObject)
      ? [
          'what the module gives to load() is now in the defaults, beneath the files. Keys that its schema lacks are not.',
        ]
      : []),
    ...(runs.some(({ hasOwnSources }) => hasOwnSources)
      ? ["the module gives convict its own env or args. jeson reads the process's, unless you give it env and argv."]
      : []),
  ]
}

/** The base file and the modes' files. The base is required, so that a deployment which lacks them does not start. */
function defaultFiles(name: string, keys: readonly Translated[]): Record<string, string> {
  const modes = unique(keys.flatMap(({ placement }) => [...placement.inFiles.keys()]))
  if (modes.length === 0) return {}
  return Object.fromEntries(
    unique(['', ...modes]).map((mode) => {
      const entries = keys
        .filter(({ placement }) => placement.inFiles.has(mode))
        .map(({ key, placement }) => [key.path, placement.inFiles.get(mode)] as const)
      const heading = mode ? `The defaults for ${mode}.` : 'The defaults of dictionaries. The others are in the schema.'
      return [[name, mode, 'jes'].filter(Boolean).join('.'), `// ${heading}\n${fileText(entries, mode !== '')}`]
    }),
  )
}

export async function fromConvict(file: string, { name = 'app', isTypeChecked }: ReadOptions): Promise<Description> {
  const survey = await surveyOf(file)
  const unsetMode = modeWhenUnset(survey)
  const modes = new Map(survey.modes)
  if (survey.unset && !modes.has(unsetMode)) modes.set(unsetMode, survey.unset)
  const runs = [...modes.values()]
  const paths = new Map(runs.flatMap(({ keys }) => keys.map(({ path }) => [JSON.stringify(path), path] as const)))
  const keys = [...paths.values()].map((path) => translate(path, survey, modes))

  const modeCode = `process.env.NODE_ENV || ${stringCode(unsetMode)}`
  const created = defaultFiles(name, keys)
  const loaded = await fileEntries(survey, modes, modeCode)
  const own = [stringCode(`${name}.jes`), `{ path: ${stringCode(`${name}.{mode}.jes`)}, optional: true }`]
  const entries = [...own.slice(0, Object.keys(created).length), ...loaded.entries]
  const dotenvFiles = unique(runs.flatMap((run) => run.dotenvFiles.map(pathInDefinition)))
  const isPlainDotenv = isDeepStrictEqual(dotenvFiles, ['.env'])
  const codes = keys.flatMap(({ setting }) => setting.types.flatMap((type) => (type.kind === 'code' ? type.code : [])))
  return {
    kind: 'convict',
    root: {
      ...settingOf(
        keys,
        0,
        runs.some(({ allowed }) => allowed === 'strict'),
      ),
      todos: [
        ...moduleTodos(survey, modes, keys),
        ...loaded.todos,
        ...(dotenvFiles.length > 0 && !isPlainDotenv
          ? [`the module reads ${dotenvFiles.join(', ')}. Set dotenv in the definition.`]
          : []),
      ],
    },
    helpers: helpersFor(codes, isTypeChecked),
    options: [
      ...(unsetMode === 'development' ? [] : [`mode: ${modeCode}`]),
      `files: [${entries.map((entry) => `\n    ${entry},`).join('')}${entries.length > 0 ? '\n  ' : ''}]`,
      ...(isPlainDotenv ? [`dotenv: ${valueCode(dotenvFiles)}`] : []),
      ...namesOption('variables', keys, 'env'),
      ...namesOption('flags', keys, 'arg'),
      'keepEmpty: true',
    ],
    files: [file],
    created,
    warnings: [],
  }
}
