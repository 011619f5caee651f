// Maps the names of variables to settings, and back.
import { nearest, wordsOf } from '@jeson/core/report'
import type { Path } from '@jeson/core/values'
import type { Environment } from '../platform/environment.js'
import { type Setting, spell } from './setting.js'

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
  readonly prefix: string

  constructor(
    private readonly root: Setting,
    envPrefix: string,
    private readonly environment: Pick<Environment, 'normalized'>,
  ) {
    this.prefix = envPrefix.endsWith('_') ? envPrefix : `${envPrefix}_`
  }

  /** The settings that a name can mean, given without its prefix. */
  settingsFor(rest: string): Setting[] {
    // `APP__DB_URL` is how to say "the one key dbUrl", for it has no step of its own to write with `__`.
    const saysExact = rest.startsWith('_') || rest.includes('__')
    const fits = this.fitsOf(this.root, rest.replace(/^_/, ''), true)
    const exact = saysExact ? fits.filter((fit) => fit.exact) : []
    const all = (exact.length > 0 ? exact : fits).map(({ setting }) => setting)
    const named = all.filter(({ invented }) => !invented)
    return named.length > 0 ? named : all
  }

  usualName(path: Path): string {
    return this.prefix + path.map((key) => spell(`${key}`)).join('_')
  }

  exactName(path: Path): string {
    return this.prefix + (path.length === 1 ? '_' : '') + path.map((key) => spell(`${key}`)).join('__')
  }

  /** A variable that really sets this path, if there is one. */
  nameFor(path: Path): string | undefined {
    return [this.usualName(path), this.exactName(path)].find((name) => {
      const settings = this.settingsFor(name.slice(this.prefix.length))
      return settings.length === 1 && JSON.stringify(settings[0]?.path) === JSON.stringify(path)
    })
  }

  /** The name that an unknown one is most likely a slip for. */
  suggestionFor(name: string): string | undefined {
    const rests = this.root.descendants().map(({ path }) => this.usualName(path).slice(this.prefix.length))
    const forFiles = name.endsWith(FILE_SUFFIX) ? rests.map((rest) => rest + FILE_SUFFIX) : []
    const meant = nearest(name.slice(this.prefix.length), [...rests, ...forFiles])
    return meant && this.prefix + meant
  }

  /** A single `_` may part words or keys; `__` always parts keys. */
  private fitsOf(parent: Setting, rest: string, exact: boolean): Fit[] {
    const through = (pick: (head: string) => readonly (Setting | undefined)[]): Fit[] => {
      const fits: Fit[] = []
      for (const { index, 0: gap } of rest.matchAll(/__?|$/g)) {
        for (const setting of pick(rest.slice(0, index))) {
          if (setting && gap === '') fits.push({ setting, exact })
          else if (setting) fits.push(...this.fitsOf(setting, rest.slice(index + gap.length), exact && gap === '__'))
        }
        if (gap === '__' || fits.length > MOST_FITS) break
      }
      return fits
    }
    const named = through((head) => [
      ...parent.keysSpelt(this.environment.normalized(head)).map((key) => parent.child(key)),
      parent.element(head),
    ])
    if (named.length > 0 || !parent.isOpen) return named
    const invented = through((head) => [parent.invent(newKey(head))])
    const deeper = invented.filter(({ setting }) => setting.path.length > parent.path.length + 1)
    return deeper.length > 0 ? deeper : invented
  }
}
