// Infers quotes, separators and indentation from the text around an edit.
import { lineAt } from '../text/source.js'
import { type Container, isContainerPiece, type Member, type Outline } from './outline.js'
import { JESON_STYLE, JSON_STYLE, type Style, writeKey } from './writer.js'

/** The white space that starts the line of an offset. */
export function marginAt({ source, text }: Outline, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineAt(source, offset).start, offset))?.[0] ?? ''
}

export function startsLine(outline: Outline, offset: number): boolean {
  return lineAt(outline.source, offset).start + marginAt(outline, offset).length === offset
}

/** The style in which new text fits in: that of `near`, then of its container, then of the rest of the file. */
export function styleAround(outline: Outline, container: Container, near: Member | undefined): Style {
  const { text, lineEnd } = outline
  const base = outline.isJsonLike ? JSON_STYLE : JESON_STYLE
  const containers = [container, ...outline.containers.toReversed()]

  function learn<Trait>(
    from: (member: Member, holder: Container, index: number) => Trait | undefined,
  ): Trait | undefined {
    const own = near && from(near, container, container.members.indexOf(near))
    if (own !== undefined) return own
    for (const holder of containers) {
      for (let index = holder.members.length - 1; index >= 0; index--) {
        const trait = from(holder.members[index] as Member, holder, index)
        if (trait !== undefined) return trait
      }
    }
    return undefined
  }

  const separatorBefore = (isBracket: boolean): string | undefined =>
    learn(({ key, keyEnd, value }) => {
      const between = text.slice(keyEnd, value.start)
      if (key === undefined || isContainerPiece(value) !== isBracket || !/^[ \t]*(?:[=:][ \t]*)?$/.test(between))
        return undefined
      // Padding that lines values up would be wrong for a key of another length.
      return between === '' && !isBracket ? undefined : between.replace(/[ \t]+/g, ' ')
    })
  const separator = separatorBefore(false)
  const bracketSeparator = separatorBefore(true)
  const indent = learn(({ start }, holder) => {
    const step = marginAt(outline, start).slice(marginAt(outline, holder.start).length)
    return holder.bracketed && step !== '' && startsLine(outline, start) ? step : undefined
  })
  const isCompact = indent === undefined && /^[:=]$/.test(separator ?? bracketSeparator ?? '') && !/[\r\n]./.test(text)

  return {
    ...base,
    lineEnd,
    width: JESON_STYLE.width,
    indent: isCompact ? '' : (indent ?? base.indent),
    separator: separator ?? (bracketSeparator?.includes(':') ? bracketSeparator : base.separator),
    bracketSeparator: bracketSeparator ?? (separator?.includes(':') ? separator : base.bracketSeparator),
    quote:
      learn(({ value }) => [...'\'"'].find((mark) => mark === text[value.start]) as Style['quote'] | undefined) ??
      base.quote,
    quotesKeys:
      learn(({ key, start }) =>
        key !== undefined && writeKey(key, JESON_STYLE) === key ? text[start] !== key[0] : undefined,
      ) ?? base.quotesKeys,
    commas:
      learn((member, { members }, index) => {
        const next = members[index + 1]
        return next && !outline.onOneLine(member.end, next.start) ? outline.commaAfter(member) !== undefined : undefined
      }) ?? base.commas,
  }
}
