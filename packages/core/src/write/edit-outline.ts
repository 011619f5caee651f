// Follows a path through a text, and changes the value there.
import { refuse } from '../report/problem.js'
import { formatPath } from '../report/wording.js'
import { type Span, textSource } from '../text/source.js'
import type { Path } from '../values/data.js'
import { type Container, isContainerPiece, type Member, Outline } from './outline.js'
import { adding, applySplices, removing, replacing } from './splices.js'
import { JESON_STYLE, Writer } from './writer.js'

/** How far a path leads in a text. */
interface PathMatch {
  readonly container: Container
  /** The member at `path`, if the container has it. */
  readonly member: Member | undefined
  readonly path: Path
  /** The keys beyond `path`, which the text does not have. */
  readonly rest: Path
}

function invalidPath({ source }: Outline, path: Path, { start, end }: Span, message: string): never {
  return refuse({ code: 'invalid-path', message, path, at: { source, start, end } })
}

/** In a dotted path the longest key that the text has is taken, as in a reference. */
export function matchPath(outline: Outline, asked: string | Path): PathMatch {
  const segments = typeof asked === 'string' ? asked.split('.') : asked
  const path: (string | number)[] = []
  let container = outline.root
  for (let index = 0; ; ) {
    let member: Member | undefined
    let length = 1
    if (container.kind === 'list') {
      const position = /^\d+$/.test(`${segments[index]}`) ? Number(segments[index]) : undefined
      if (position === undefined)
        invalidPath(outline, path, container, 'this is an array, so the next step must be an index')
      member = container.members[position]
      path.push(position)
    } else {
      const remaining = segments.slice(index).join('.')
      const leadsOn = (key: string): boolean =>
        typeof asked === 'string' ? `${remaining}.`.startsWith(`${key}.`) : key === `${segments[index]}`
      for (const each of container.members) {
        if (leadsOn(each.key as string) && (each.key as string).length >= (member?.key?.length ?? 0)) member = each
      }
      if (member?.key !== undefined && typeof asked === 'string') length = member.key.split('.').length
      path.push(member?.key ?? `${segments[index]}`)
    }
    if (!member && typeof asked === 'string' && /\[\d+\]/.test(segments.slice(index).join('.'))) {
      invalidPath(outline, [], container, 'an index is written after a dot, as in hosts.0')
    }
    index += length
    if (!member || index === segments.length || member.value.kind === 'unset') {
      return { container, member, path, rest: segments.slice(index) }
    }
    const { value } = member
    if (!isContainerPiece(value)) {
      const isComputed = value.kind === 'reference' || value.kind === 'operation'
      const message = isComputed
        ? 'the path passes through this reference. Edit the place that it names, or set this whole value.'
        : `the path goes on to ${formatPath(segments.slice(index))}, but this is no dictionary or array`
      invalidPath(outline, path, value, message)
    }
    container = value
  }
}

/** A computed key makes an own property, even where it is `__proto__`. */
function nested(rest: Path, value: unknown): unknown {
  return rest.reduceRight((inner, key) => (key === 0 ? [inner] : { [key]: inner }), value)
}

export function editOutline(outline: Outline, asked: string | Path, value: unknown): string {
  const { container, member, path, rest } = matchPath(outline, asked)
  const prepared = new Writer(JESON_STYLE).prepared(nested(rest, value), path.at(-1) ?? '')
  if (value === undefined || prepared === undefined) {
    if (!member || rest.length > 0) return outline.text
    // Earlier entries with the same key would take effect, so they are removed first.
    const earlier = container.members.filter(
      (each) => each !== member && each.key !== undefined && each.key === member.key,
    )
    if (earlier.length === 0) return applySplices(outline.text, removing(outline, container, member))
    const text = applySplices(
      outline.text,
      earlier.flatMap((each) => removing(outline, container, each)),
    )
    return editOutline(new Outline(textSource(text)), path, undefined)
  }
  if (member) return applySplices(outline.text, replacing(outline, container, member, path, prepared))
  const count = container.members.length
  if (container.kind === 'list' && path.at(-1) !== count) {
    invalidPath(outline, path, container, `this array has ${count} elements, so a new one takes the index ${count}`)
  }
  return applySplices(outline.text, adding(outline, container, path, prepared))
}
