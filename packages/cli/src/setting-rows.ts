// Lists a schema's settings, one row for each, for generated docs.
import { variableNamedBy, variablesIn } from '@jeson/core/tree'
import { formatPath, getOwn, type Path } from '@jeson/core/values'
import { isSecretShape, type PartialLoad, spell } from '@jeson/loader/pipeline'
import { factsOf, peek, type SettingFacts } from '@jeson/project'
import { childShape, defaultOf, descriptionOf, followsExample, namedKeys, type Shape } from '@jeson/schema/validation'

export interface Row extends SettingFacts {
  readonly key: string
  /** The file that sets it, if its value there is only known when the app runs. */
  readonly setIn: string | undefined
  readonly isRequired: boolean
}

/** Stands for any key of a record. */
const ANY_KEY = 'name'

export function rowsOf(load: PartialLoad, baseValueAt: (path: Path) => unknown): Row[] {
  const rows: Row[] = []
  const open = new Set<unknown>()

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
    if (
      path.length > 0 &&
      (names.length === 0 ||
        shape.some(({ kind, values }) => kind !== 'dictionary' && !values?.includes(null)) ||
        descriptionOf(shape))
    ) {
      const facts = factsOf(load, path, shape, inherited)
      const place = load.resolution && peek(load.resolution, path)
      const isFromVariable = variableNamedBy(place?.node) !== undefined
      const setIn = place?.node.source.kind === 'file' && !isFromVariable ? place.node.source.name : undefined
      const isNeeded = load.needed?.some(
        (each) => `${each.path}` === `${path}` && place && variablesIn(place.node).includes(each.variable),
      )
      const isRequired =
        !mayBeAbsent && !isOptional && names.length === 0 && (isNeeded || (facts.default === undefined && !setIn))
      const variables = facts.variables.map((name) => (key.includes('<') ? placeholders(name, key) : name))
      // A dictionary's keys have rows of their own, and `<n>` is no one element.
      const isShown = names.length === 0 && !isRequired && !key.includes('<')
      const base = isShown ? baseValueAt(path) : undefined
      const given = base === undefined ? facts.default : base
      rows.push({ ...facts, default: given, variables, key, setIn: isShown ? setIn : undefined, isRequired })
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
  return rows
}

/** `APP_USERS_0_PASS` for `users.<n>.pass` is shown as `APP_USERS_<N>_PASS`. */
function placeholders(variable: string, key: string): string {
  const steps = key.split('.').map((step) => (step.startsWith('<') ? step.toUpperCase() : spell(step)))
  const tail = steps.map((step) => ({ '<N>': '0', '<NAME>': 'NAME' })[step] ?? step).join('_')
  return variable.endsWith(tail) ? variable.slice(0, -tail.length) + steps.join('_') : variable
}
