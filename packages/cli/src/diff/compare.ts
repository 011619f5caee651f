// Compares two snapshots of a config, and finds the line that caused each change.
import { parse } from '@jeson/core'
import { MASK } from '@jeson/core/report'
import { getOwn, isContainer, mapParts, type Path } from '@jeson/core/values'
import { Scrubber } from '@jeson/loader/pipeline'
import type { Setting, Snapshot, Written } from './snapshot-types.js'

/** Where a change comes from. With no `at`, the files are as they were, and it comes from the schema. */
export interface Cause {
  readonly at?: Written | undefined
  /** `at` is on the old side, and the new side has nothing there. */
  readonly isGone?: boolean
  /** The changed setting's own line, where that only refers to `at`. */
  readonly through?: Written | undefined
}

export interface Difference {
  readonly path: Path
  readonly kind: 'added' | 'removed' | 'changed'
  /** With secrets masked. Each is absent on the side that lacks the setting. */
  readonly before?: unknown
  readonly after?: unknown
  /** What changed is a secret, or may be one, so the two values can look alike. */
  readonly secret: boolean
  readonly restartOnly: boolean
  readonly cause: Cause
}

/** Equal for equal values, whatever the order of their keys. */
function identityOf({ identity, members }: Setting): string {
  return identity + (members?.map(([key, each]) => JSON.stringify([key, identityOf(each)])).sort() ?? '')
}

const needsRestart = (setting: Setting | undefined): boolean =>
  setting !== undefined && (setting.restartOnly || (setting.members?.some(([, each]) => needsRestart(each)) ?? false))

const holdsMask = (value: unknown): boolean =>
  isContainer(value) ? Object.values(value).some(holdsMask) : typeof value === 'string' && value.includes(MASK)

function shownValue({ secret, shown, members, identity }: Setting): unknown {
  if (secret) return MASK
  if (!members) return getOwn(parse(`[${shown}]`), 0)
  if (identity === 'array') return members.map(([, each]) => shownValue(each))
  return Object.fromEntries(members.map(([key, each]) => [key, shownValue(each)]))
}

/** `holder` is the new side's dictionary or array around the setting. */
function causeOf(sides: readonly [Snapshot, Snapshot], before?: Setting, after?: Setting, holder?: Setting): Cause {
  const old = (key: string) => getOwn(sides[0].written, key) as Written | undefined
  const next = (key: string) => getOwn(sides[1].written, key) as Written | undefined
  const hasChanged = (key: string): boolean => old(key)?.text !== next(key)?.text
  // An element goes with its array's line, and a key with the `@replace` of its dictionary.
  const key = [...((after ?? holder)?.inputs ?? []), ...(before?.inputs ?? [])].find(hasChanged)
  if (key === undefined) return {}
  const [was, is] = [old(key), next(key)]
  // The line that now counts was there all along, beneath one that is gone.
  const isGone = !is || (was?.overrode.some(({ file, text }) => file === is.file && text === is.text) ?? false)
  const own = (after ?? before)?.inputs[0] as string
  const through = own === key || holder?.inputs[0] === key ? undefined : (next(own) ?? old(own))
  return { at: isGone ? was : is, isGone, through }
}

export function compare(old: Snapshot, next: Snapshot): Difference[] {
  // What one side knows to be a secret, the other may have under an ordinary name.
  const scrubber = new Scrubber([...old.secrets, ...next.secrets])
  const alone = [new Scrubber(old.secrets), new Scrubber(next.secrets)]
  function scrubbed(value: unknown, side: number): unknown {
    if (isContainer(value)) return mapParts(value, (part) => scrubbed(part, side))
    const text = `${value}`
    return scrubber.scrub(text) === alone[side]?.scrub(text) ? value : MASK
  }

  const differences: Difference[] = []
  function visit(before: Setting | undefined, after: Setting | undefined, path: Path, holder?: Setting): void {
    const isSecret = Boolean(before?.secret || after?.secret)
    if (before?.members && after?.members && before.identity === after.identity && !isSecret) {
      const [was, is] = [new Map(before.members), new Map(after.members)]
      for (const key of new Set([...is.keys(), ...was.keys()])) visit(was.get(key), is.get(key), [...path, key], after)
    } else if (!before || !after || identityOf(before) !== identityOf(after)) {
      const values = [before, after].map((each, side) => each && (isSecret ? MASK : scrubbed(shownValue(each), side)))
      differences.push({
        path,
        kind: !before ? 'added' : !after ? 'removed' : 'changed',
        before: values[0],
        after: values[1],
        secret: values.some(holdsMask),
        restartOnly: needsRestart(before) || needsRestart(after),
        cause: causeOf([old, next], before, after, holder),
      })
    }
  }

  // A transform that has run on one side only would make a change out of all that it does.
  const notRun = ({ leftOut }: Snapshot): string =>
    `${Object.keys(leftOut)
      .filter((key) => leftOut[key]?.isOfContainer)
      .sort()}`
  const form = notRun(old) === notRun(next) || !old.files.length || !next.files.length ? 'output' : 'untransformed'
  visit(old[form], next[form], [])
  return [...differences, ...sealedFiles(old, next)]
}

/** Not even the keys of a file that is encrypted whole are known, so it counts as one secret. */
function sealedFiles(old: Snapshot, next: Snapshot): Difference[] {
  const only = (one: Snapshot, other: Snapshot): Written[] =>
    one.sealed.filter(({ text }) => !other.sealed.some((each) => each.text === text))
  const [gone, come] = [only(old, next), only(next, old)]
  const common = { path: [], secret: true, restartOnly: false }
  return [
    ...come.map((at, index): Difference => {
      const change = gone[index] ? ({ kind: 'changed', before: MASK } as const) : ({ kind: 'added' } as const)
      return { ...common, ...change, after: MASK, cause: { at } }
    }),
    ...gone
      .slice(come.length)
      .map((at): Difference => ({ ...common, kind: 'removed', before: MASK, cause: { at, isGone: true } })),
  ]
}
