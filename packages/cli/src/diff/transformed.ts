// Tells where the values that a transform of a dictionary or an array has made come from, and which may be secrets.
import { MASK } from '@jeson/core/report'
import type { Path } from '@jeson/core/values'
import type { Setting } from './snapshot-types.js'

/** Neither can carry a text, in any encoding. */
const NUMBER_OR_SWITCH = /^(-?[\d.]+(e[+-]\d+)?|true|false|null)$/

function leavesOf(setting: Setting): Setting[] {
  return setting.members && !setting.secret ? setting.members.flatMap(([, each]) => leavesOf(each)) : [setting]
}

/** `given` is what the transform took in. */
function traced(output: Setting, given: Setting): Setting {
  const leaves = leavesOf(given)
  const holdsSecret = leaves.some(({ secret, shown }) => secret || shown.includes(MASK))
  const byIdentity = new Map(leaves.map((leaf) => [leaf.identity, leaf]))
  const allInputs = [...new Set([given, ...leaves].flatMap(({ inputs }) => inputs))]
  function visit(setting: Setting): Setting {
    const { members, identity, secret, inputs } = setting
    if (members) return { ...setting, members: members.map(([key, each]) => [key, visit(each)]) }
    const moved = byIdentity.get(identity)
    if (moved) return { ...setting, secret: secret || moved.secret, inputs: inputs.length > 0 ? inputs : allInputs }
    // What was made from a secret, such as an Authorization header, may have it in any form.
    const mayBeSecret = holdsSecret && !NUMBER_OR_SWITCH.test(identity)
    return { ...setting, secret: secret || mayBeSecret, inputs: [...inputs, ...allInputs] }
  }
  return visit(output)
}

/** `paths` are those of the transforms. Only the outermost count, since they may move what the others have made. */
export function withOrigins(output: Setting, untransformed: Setting | undefined, paths: readonly Path[]): Setting {
  if (!untransformed || paths.length === 0) return output
  if (paths.some((path) => path.length === 0)) return traced(output, untransformed)
  const given = new Map(untransformed.members)
  const members = output.members?.map(([key, each]) => {
    const within = paths.flatMap(([first, ...rest]) => (first === key ? [rest] : []))
    return [key, withOrigins(each, given.get(key), within)] as const
  })
  return { ...output, members }
}
