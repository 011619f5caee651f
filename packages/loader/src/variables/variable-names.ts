// Maps the names of variables to settings, and back.
import { nearest, wordsOf } from '@jeson/core/report'
import type { Path } from '@jeson/core/values'
import type { Environment } from '../platform/environment.js'
import { type Declarations, namesAt } from '../settings/declared-names.js'
import { type Setting, spell } from '../settings/setting.js'
import { isSystemVariable } from './system-variables.js'

export const FILE_SUFFIX = '_FILE'
const MOST_FITS = 20

interface Fit {
  readonly setting: Setting
  /** Every step of the path was written with `__`. */
  readonly exact: boolean
}

/** The key that a part of a name makes in a record. A part in mixed case keeps its spelling. */
function newKey(part: string): string {
  if (part !== part.toUpperCase() && part !== part.toLowerCase()) return part
  return wordsOf(part.toLowerCase())
    .map((word, index) => (index === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1)))
    .join('')
}

export class VariableNames {
  /** Absent if only declared names are read. */
  readonly prefix: string | undefined
  private readonly declared: ReadonlySet<string>

  constructor(
    private readonly root: Setting,
    envPrefix: string | undefined,
    readonly declarations: Declarations,
    private readonly environment: Pick<Environment, 'normalized'>,
  ) {
    this.prefix = !envPrefix || envPrefix.endsWith('_') ? envPrefix : `${envPrefix}_`
    this.declared = new Set([...declarations.values()].flat().map(({ name }) => environment.normalized(name)))
  }

  isDeclared(name: string): boolean {
    return this.declared.has(this.environment.normalized(name))
  }

  /** The settings that a name can mean, given without its prefix. */
  settingsFor(rest: string): Setting[] {
    if (this.prefix === '') {
      const normalized = this.environment.normalized(rest)
      const own = this.inOwnSpelling(rest) ?? this.inOwnSpelling(normalized)
      if (own || isSystemVariable(normalized)) return own ? [own] : []
    }
    // `APP__DB_URL` is how to say "the one key dbUrl", for it has no step of its own to write with `__`.
    const saysExact = rest.startsWith('_') || rest.includes('__')
    const fits = this.fitsOf(this.root, rest.replace(/^_/, ''), {
      exact: true,
      isOpen: this.prefix !== '' && this.root.isOpen,
    })
    const exact = saysExact ? fits.filter((fit) => fit.exact) : []
    const all = (exact.length > 0 ? exact : fits).map(({ setting }) => setting)
    const named = all.filter(({ invented }) => !invented)
    // `cacheTtl` and `cache.ttl` are spelt alike, and one may be the old name of the other.
    const current = named.filter(({ isOld }) => !isOld)
    return [current, named].find((settings) => settings.length > 0) ?? all
  }

  /** Whether a whole name sets, by the prefix, a key that the schema or a file has. */
  namesKnownKey(name: string): boolean {
    const { prefix } = this
    const hasPrefix = prefix !== undefined && name.startsWith(prefix)
    return hasPrefix && this.settingsFor(name.slice(prefix.length)).some(({ invented }) => !invented)
  }

  /** For `DATABASE_URL` as a key, and nconf's `database__connection__host`. */
  private inOwnSpelling(name: string): Setting | undefined {
    if (this.root.keysSpelt(spell(name)).includes(name)) return this.root.child(name)
    const mayInvent = name !== name.toUpperCase()
    let setting: Setting | undefined = this.root
    for (const key of name.split('__')) {
      const parent: Setting = setting
      setting = parent.keysSpelt(spell(key)).includes(key)
        ? parent.child(key)
        : (parent.element(key) ?? (mayInvent && parent.parent ? parent.invent(key) : undefined))
      if (!setting) return undefined
    }
    return setting
  }

  private usualRest(path: Path): string {
    return path.map((key) => spell(`${key}`)).join('_')
  }

  exactName(path: Path): string {
    return this.prefix + (path.length === 1 ? '_' : '') + path.map((key) => spell(`${key}`)).join('__')
  }

  /** The variables that really set this path, strongest first. */
  namesFor(path: Path): string[] {
    const { prefix } = this
    const declared = namesAt(this.declarations, this.root, path)
    if (prefix === undefined) return declared
    const [own, usual] = [path.join('__'), prefix + this.usualRest(path)]
    const candidates = prefix !== '' ? [usual] : own === own.toUpperCase() ? [own, usual] : [usual, own]
    const prefixed = [...candidates, this.exactName(path)].find((name) => {
      const settings = this.settingsFor(name.slice(prefix.length))
      return settings.length === 1 && JSON.stringify(settings[0]?.path) === JSON.stringify(path)
    })
    return prefixed === undefined || this.isDeclared(prefixed) ? declared : [...declared, prefixed]
  }

  /** The name that an unknown one is most likely a typo of. */
  suggestionFor(name: string): string | undefined {
    const { prefix = '' } = this
    const declared = [...this.declared].filter((each) => each.startsWith(prefix))
    const rests = [
      ...declared.map((each) => each.slice(prefix.length)),
      ...this.root.descendants().map(({ path }) => this.usualRest(path)),
    ]
    const forFiles = name.endsWith(FILE_SUFFIX) ? rests.map((rest) => rest + FILE_SUFFIX) : []
    const meant = nearest(name.slice(prefix.length), [...rests, ...forFiles])
    return meant && prefix + meant
  }

  /** A single `_` may part words or keys; `__` always parts keys, and so alone makes a level where none is known. */
  private fitsOf(parent: Setting, rest: string, { exact, isOpen }: { exact: boolean; isOpen: boolean }): Fit[] {
    const through = (pick: (head: string) => readonly (Setting | undefined)[]): Fit[] => {
      const fits: Fit[] = []
      for (const { index, 0: gap } of rest.matchAll(/__?|$/g)) {
        for (const setting of pick(rest.slice(0, index))) {
          if (!setting) continue
          const within = { exact: exact && gap === '__', isOpen: setting.isOpen || (gap === '__' && setting.isLoose) }
          fits.push(
            ...(gap === '' ? [{ setting, exact }] : this.fitsOf(setting, rest.slice(index + gap.length), within)),
          )
        }
        if (gap === '__' || fits.length > MOST_FITS) break
      }
      return fits
    }
    const named = through((head) => [
      ...parent.keysSpelt(this.environment.normalized(head)).map((key) => parent.child(key)),
      parent.element(head),
    ])
    if (named.length > 0 || !isOpen) return named
    const invented = through((head) => [parent.invent(newKey(head))])
    const deeper = invented.filter(({ setting }) => setting.path.length > parent.path.length + 1)
    return deeper.length > 0 ? deeper : invented
  }
}
