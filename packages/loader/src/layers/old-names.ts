// Gives the layers of one load their new names, and records where old ones were used.
import type { Node, StartsOf } from '@jeson/core/tree'
import type { Shape } from '@jeson/schema/validation'
import { type Duplicate, duplicatesIn, type MovedKey, moveKeys } from '../renames/move-keys.js'
import { startsUnder } from '../renames/references.js'
import { overlap, type Renames } from '../renames/renames.js'
import type { AssignedText } from '../settings/setting.js'
import type { OutsideLayers } from './outside-layers.js'

export class OldNames {
  /** The old keys of files and objects, and those within the text of a variable or a flag. */
  readonly keys: MovedKey[] = []
  /** The variables and flags whose own names are old. */
  readonly texts: AssignedText[] = []
  readonly duplicates: Duplicate[] = []

  constructor(
    readonly renames: Renames,
    private readonly shape: Shape,
  ) {}

  get startsOf(): StartsOf {
    return startsUnder(this.renames, this.keys)
  }

  /** Records nothing. */
  moved(layer: Node): Node {
    return moveKeys(layer, this.renames, this.shape).root
  }

  /** `written` is the layer before its conditions were settled. An old key gets advice even if its condition is unmet. */
  add(layer: Node, written = layer): Node {
    const { root, moved, duplicates } = moveKeys(layer, this.renames, this.shape)
    this.keys.push(...(written === layer ? moved : moveKeys(written, this.renames, this.shape).moved))
    this.duplicates.push(...duplicates)
    return root
  }

  /** Each variable and each flag is a layer, but those of one strength count as one. */
  addOutside({ variables, declared, flags, layers }: OutsideLayers): Node[] {
    const isDeclared = ({ variable }: (typeof variables)[number]): boolean =>
      declared.some((each) => each.variable === variable)
    // Of a repeated flag, the last one counts.
    const lastFlags = new Map(flags.flatMap(({ assignments }) => assignments).map((each) => [each.setting, each]))
    const all = [
      ...variables.map((text) => ({ text, strength: `${text.variable.rank} ${isDeclared(text)}` })),
      ...[...lastFlags.values()].map((text) => ({ text, strength: 'flag' })),
    ].map((each) => {
      const layer = each.text.layers.at(-1)
      const root = layer && this.moved(layer)
      return { ...each, root, isOld: each.text.setting.isOld || root !== layer }
    })
    for (const [index, { text, strength, root, isOld }] of all.entries()) {
      if (text.setting.isOld) this.texts.push(text)
      for (const [otherIndex, other] of isOld && root ? all.entries() : []) {
        const isRival = other.strength === strength && (!other.isOld || otherIndex < index)
        // Under one name, a key goes over its whole dictionary.
        if (isRival && other.root && !overlap(text.setting.writtenPath, other.text.setting.writtenPath))
          this.duplicates.push(...duplicatesIn(root as Node, other.root))
      }
    }
    return layers.map((layer) => this.add(layer))
  }
}
