// Lists a schema's settings, one row for each, for generated docs.
import { sep } from 'node:path'
import { type Node, partsOf, variableNamedBy, variablesIn } from '@jeson/core/tree'
import { formatPath, getOwn, type Path, startsWithPath } from '@jeson/core/values'
import { isSecretShape, type PartialLoad, spell } from '@jeson/loader/pipeline'
import { factsOf, peek, type SettingFacts } from '@jeson/project'
import { childShape, defaultOf, descriptionOf, followsExample, namedKeys, type Shape } from '@jeson/schema/validation'

export interface Row extends SettingFacts {
  readonly key: string
  /** The file that sets it, if its value there is only known when the app runs. */
  readonly setIn: string | undefined
  readonly isRequired: boolean
  /** The variables that the file makes the value from, as in a template, or that it reads a whole dictionary from. */
  readonly inputs: readonly { readonly name: string; readonly isNeeded: boolean }[]
}

export const variablesOf = ({ variables, inputs }: Row): string[] => [
  ...new Set([...variables, ...inputs.map(({ name }) => name)]),
]

/** The key under which a record's values are looked up, since any key will do. */
const ANY_KEY = 'name'

function variablesWithin(node: Node): string[] {
  const name = variableNamedBy(node)
  return name === undefined ? partsOf(node).flatMap(variablesWithin) : [name]
}

export function rowsOf(load: PartialLoad, baseValueAt: (path: Path) => unknown): Row[] {
  const rows: Row[] = []
  const open = new Set<unknown>()
  const read = new Set(load.sources?.references.map(variableNamedBy))
  const needed = load.needed?.filter(({ variable }) => read.has(variable)) ?? []
  // Beneath `env.NAME ?? { … }`, only the load that takes the fallbacks has a place.
  const placeAt = (path: Path) =>
    [load, load.ifUnset].map((each) => each?.resolution && peek(each.resolution, path)).find(Boolean)

  function visit(shape: Shape, path: Path, key: string, inherited: unknown, mayBeAbsent: boolean): void {
    const containers = isSecretShape(shape)
      ? []
      : shape.filter(({ keys, rest }) => (keys || rest) && !open.has(keys ?? rest))
    const names = [...new Set(namedKeys(containers))]
    const inner = (step: string | number): Shape => childShape(containers, step)
    const hasRecords =
      containers.some(({ kind, rest }) => kind === 'dictionary' && rest) && !followsExample(inner(ANY_KEY))
    const hasElements = namedKeys(inner(0)).length > 0
    const isOptional = shape.some(({ optional }) => optional)
    const place = placeAt(path)
    const within = place ? [...new Set(variablesWithin(place.node))] : []
    if (
      path.length > 0 &&
      (names.length === 0 ||
        within.length > 0 ||
        shape.some(({ kind, values }) => kind !== 'dictionary' && !values?.includes(null)) ||
        descriptionOf(shape))
    ) {
      const facts = factsOf(load, path, shape, inherited)
      const neededHere = needed.filter((each) => `${each.path}` === `${path}`).map(({ variable }) => variable)
      const isNeeded = place !== undefined && variablesIn(place.node).some((name) => neededHere.includes(name))
      // The keys of a dictionary that a variable must give come with it.
      const above = place ? undefined : needed.find((each) => startsWithPath(path, each.path))
      const source = above
        ? placeAt(above.path)?.node.source
        : variableNamedBy(place?.node) === undefined
          ? place?.node.source
          : undefined
      // The page is committed, so it must be the same on every system.
      const setIn = source?.kind === 'file' ? source.name.replaceAll(sep, '/') : undefined
      const own = [...new Set([...facts.variables, ...(place ? variablesIn(place.node) : [])])]
      const variables = own.map((name) => (key.includes('<') ? placeholders(name, key) : name))
      const inputs = within
        .filter((name) => names.length > 0 || !own.includes(name))
        .map((name) => ({
          name,
          isNeeded: needed.some((each) => each.variable === name && startsWithPath(each.path, path)),
        }))
      const isRequired =
        (names.length > 0 && inputs.some((input) => input.isNeeded)) ||
        (!mayBeAbsent && !isOptional && names.length === 0 && (isNeeded || (facts.default === undefined && !setIn)))
      // A dictionary's keys have rows of their own, and `<n>` is no one element.
      const isShown = names.length === 0 && !isRequired && !key.includes('<')
      const base = isShown ? baseValueAt(path) : undefined
      const given = base === undefined ? facts.default : base
      rows.push({ ...facts, default: given, variables, inputs, key, setIn: isShown ? setIn : undefined, isRequired })
    }

    const written = inherited ?? defaultOf(shape)
    const child = (step: string | number, shown: string, isAbsent: boolean): void =>
      visit(inner(step), [...path, step], key ? `${key}.${shown}` : shown, getOwn(written, step), isAbsent)
    for (const { keys, rest } of containers) open.add(keys ?? rest)
    for (const name of names) {
      const isInEveryOption = containers.every(({ keys }) => keys?.has(name))
      child(name, formatPath([name]), mayBeAbsent || (isOptional && written === undefined) || !isInEveryOption)
    }
    if (hasRecords && !names.includes(ANY_KEY)) child(ANY_KEY, '<name>', true)
    if (hasElements) child(0, '<n>', true)
    for (const { keys, rest } of containers) open.delete(keys ?? rest)
  }

  visit(load.shape, [], '', undefined, false)
  // A file may need a variable at a key that the schema does not name.
  for (const { path, variable } of needed) {
    if (rows.some((row) => variablesOf(row).includes(variable))) continue
    const facts = factsOf(load, path, path.reduce(childShape, load.shape))
    const inputs = [{ name: variable, isNeeded: true }]
    rows.push({
      ...facts,
      default: undefined,
      variables: [],
      inputs,
      key: formatPath(path),
      setIn: undefined,
      isRequired: true,
    })
  }
  return rows
}

/** `APP_USERS_0_PASS` for `users.<n>.pass` is shown as `APP_USERS_<N>_PASS`. */
function placeholders(variable: string, key: string): string {
  const steps = key.split('.').map((step) => (step.startsWith('<') ? step.toUpperCase() : spell(step)))
  const tail = steps.map((step) => ({ '<N>': '0', '<NAME>': 'NAME' })[step] ?? step).join('_')
  return variable.endsWith(tail) ? variable.slice(0, -tail.length) + steps.join('_') : variable
}
