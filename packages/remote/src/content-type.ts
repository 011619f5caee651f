// What a reply's Content-Type says of its text.
import { joinBytes } from '@jeson/core/text'

/** The extension that the type may stand for, such as `.json` for `application/vnd.shop+json`. */
export function formatOf(headers: Headers): string | undefined {
  const name = /^[^;]*[/+](?:x-)?(\w+)\s*(?:;|$)/i.exec(headers.get('content-type') ?? '')?.[1]
  return name && `.${name.toLowerCase()}`
}

/** The charset, unless it is UTF-8 or one that the runtime lacks. */
export function encodingOf(headers: Headers): string | undefined {
  const label = /;\s*charset\s*=\s*"?([^\s";,]+)/i.exec(headers.get('content-type') ?? '')?.[1]
  try {
    const { encoding } = new TextDecoder(label)
    return encoding === 'utf-8' ? undefined : encoding
  } catch {
    return undefined
  }
}

/**
 * Gives UTF-16 its byte order mark. The loader would guess the order from the zero bytes, and can be wrong for a text
 * that is mostly Chinese. A body with no zero byte is left alone, since it may be UTF-8 under a wrong charset.
 */
export function withByteOrderMark(body: Uint8Array, encoding: string | undefined): Uint8Array {
  const isMarked = (body[0] ?? 0) >= 0xfe
  if (!encoding?.startsWith('utf-16') || isMarked || !body.includes(0)) return body
  // A plain `utf-16` passes for little-endian, but is sent in both orders.
  const isBigEndian = encoding === 'utf-16be' || body[0] === 0
  return joinBytes([Uint8Array.from(isBigEndian ? [0xfe, 0xff] : [0xff, 0xfe]), body])
}
