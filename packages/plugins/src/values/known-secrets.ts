// Collects the secrets of a module's loads, and finds them in text.
import { credentialSpans, type Span } from '@jeson/core/report'
import { isContainer, mapParts, type Path, valueAt } from '@jeson/core/values'
import { isSecretShape, type PartialLoad, Scrubber, type Secrets } from '@jeson/loader/pipeline'
import { childShape, isSecret } from '@jeson/schema/validation'
import { textOf } from './parts.js'

/** A shorter secret, such as `postgres`, may by chance be part of a word, or be a public value too. */
const UNMISTAKABLE = 16

function* entriesIn(value: unknown, path: Path = [], above: readonly unknown[] = []): Generator<[Path, unknown]> {
  yield [path, value]
  if (!isContainer(value) || above.includes(value)) return
  for (const [key, { value: part, enumerable }] of Object.entries(Object.getOwnPropertyDescriptors(value)))
    if (enumerable) yield* entriesIn(part, [...path, Array.isArray(value) ? Number(key) : key], [...above, value])
}

/** Within longer base64, a text has one of three spellings, and shares its first and last letters with its neighbours. */
function encodingsOf(text: string): string[] {
  const bytes = Buffer.from(text)
  const whole = [bytes.toString('hex'), bytes.toString('base64')]
  const inner = [0, 1, 2].map((skip) => bytes.subarray(skip, bytes.length - ((bytes.length - skip) % 3)))
  const spellings = inner.flatMap((part) => [part.toString('base64'), part.toString('base64url')])
  return [...(text.length >= 4 ? whole : []), ...spellings.filter(({ length }) => length >= 8)]
}

const NEXT = 'abcdefghijklmnopqrstuvwxyzaABCDEFGHIJKLMNOPQRSTUVWXYZA01234567890'

/** Another value of the same form, so that code which parses it still runs. A URL keeps its scheme. */
function standInFor(value: unknown): unknown {
  if (typeof value === 'string')
    return value.replace(/^\w+:\/\/|%[\da-f]{2}|[\p{L}\d]/giu, (each) =>
      /^%|\/$/.test(each) ? each : (NEXT[NEXT.indexOf(each) + 1] as string),
    )
  if (typeof value === 'number') return value + 1
  if (typeof value === 'bigint') return value + 1n
  if (typeof value === 'boolean') return !value
  if (value instanceof Date) return new Date(value.getTime() + 1)
  if (value instanceof URL) return new URL(standInFor(value.href) as string)
  return isContainer(value) ? mapParts(value, standInFor) : value
}

export class KnownSecrets {
  /** Whether the module has called `reveal()`. What it did with the value, only a second run can tell. */
  wereRevealed = false
  private readonly secret = new Set<string>()
  private readonly public = new Set<string>()
  private readonly reveals = new Map<object, () => unknown>()
  private finders: Record<'plain' | 'encoded' | 'innocent', Scrubber> | undefined

  constructor(private readonly givesStandIns: boolean) {}

  add({ input, config, resolution, shape }: PartialLoad, secrets: Secrets): void {
    this.finders = undefined
    for (const value of secrets.contents.values) this.addSecret(value)
    const isCovered = (path: Path): boolean => secrets.covers(path, resolution?.trace(path).steps)
    // What a transform gives is not known to be public, so that goes by the schema's input.
    for (const [path, value] of entriesIn(input)) {
      if (isCovered(path)) this.addSecret(isContainer(value) ? undefined : value)
      else this.addPublic(value, path)
      // The keys of `secret(z.record(…))` are secrets too.
      const [holder, key] = [path.slice(0, -1).reduce(childShape, shape), path.at(-1)]
      if (typeof key === 'string' && isSecretShape(holder) && !holder.some(({ keys }) => keys?.has(key)))
        this.addSecret(key)
    }
    for (const [path, value] of entriesIn(config)) {
      const isDefault = (): boolean =>
        valueAt(input, path) === undefined && path.reduce(childShape, shape).some((variant) => variant.default)
      if (isSecret(value) || (!isContainer(value) && isCovered(path))) this.addSecret(value)
      else this.addPublic(isDefault() ? value : undefined, path)
    }
  }

  areIn(text: string): boolean {
    if (this.secret.has(text) && !this.public.has(text)) return true
    const { plain, encoded, innocent } = this.currentFinders()
    function counts({ start, end }: Span): boolean {
      if (end - start >= UNMISTAKABLE) return true
      const isInWord = /[a-z]/i.test(`${text[start - 1] ?? ''}${text[end] ?? ''}`)
      return !isInWord && !innocent.spansIn(text).some((span) => span.start <= start && end <= span.end)
    }
    return plain.spansIn(text).some(counts) || (!this.public.has(text) && encoded.spansIn(text).length > 0)
  }

  scrub(text: string): string {
    const { plain, encoded } = this.currentFinders()
    return encoded.scrub(plain.scrub(text))
  }

  private currentFinders(): NonNullable<KnownSecrets['finders']> {
    this.finders ??= {
      plain: new Scrubber(this.secret),
      encoded: new Scrubber([...this.secret].flatMap(encodingsOf)),
      innocent: new Scrubber(this.public),
    }
    return this.finders
  }

  private addPublic(value: unknown, path: Path): void {
    for (const text of [textOf(value), path.at(-1)]) if (typeof text === 'string') this.public.add(text)
  }

  private addSecret(value: unknown): void {
    if (isSecret(value)) {
      for (const [, part] of entriesIn(this.revealOf(value).call(value))) this.addSecret(part)
      return
    }
    const text = textOf(value)
    if (!text) return
    this.secret.add(text)
    for (const { start, end } of credentialSpans(text)) this.secret.add(text.slice(start, end))
  }

  /** Gives the real `reveal` of a secret's class, and puts one in its place that notes the module's calls. */
  private revealOf(secret: { reveal(): unknown }): () => unknown {
    const prototype = Object.getPrototypeOf(secret)
    const reveal = this.reveals.get(prototype) ?? secret.reveal
    this.reveals.set(prototype, reveal)
    const revealed = (each: unknown): unknown => {
      this.wereRevealed = true
      return this.givesStandIns ? standInFor(reveal.call(each)) : reveal.call(each)
    }
    prototype.reveal = function (this: unknown): unknown {
      return revealed(this)
    }
    return reveal
  }
}
