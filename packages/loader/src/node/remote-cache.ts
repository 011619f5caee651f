// `remoteCache` on disk: one file for each list of sources. See docs/remote.md for its format.
import type { CachedText, OpenCache } from '../platform/remote-cache.js'
import { fs, paths } from './disk/builtins.js'
import { toPath } from './disk/file-url.js'
import { retryWhileInUse } from './disk/while-in-use.js'

const FORMAT_VERSION = 1

const crypto = (): typeof import('node:crypto') => process.getBuiltinModule('node:crypto')
const hashOf = (value: unknown): string => crypto().createHash('sha256').update(JSON.stringify(value)).digest('hex')

const isCachedText = (entry: CachedText | undefined): boolean =>
  (typeof entry?.text === 'string' || entry?.text === null) && Number.isFinite(new Date(entry.seenAt).getTime())

async function readTexts(path: string, count: number): Promise<CachedText[] | undefined> {
  const stats = await fs.promises
    .stat(path)
    .catch((error) => (error.code === 'ENOENT' ? undefined : Promise.reject(error)))
  if (!stats) return undefined
  if (!stats.isFile()) throw new Error('it is not a file')
  const text = await fs.promises.readFile(path, 'utf8')
  let saved: { version?: unknown; texts?: CachedText[]; sha256?: unknown } | null = null
  try {
    saved = JSON.parse(text)
  } catch {
    // The parser's message would quote the file, which may hold secrets.
  }
  if (typeof saved?.version === 'number' && saved.version !== FORMAT_VERSION)
    throw new Error(`its format is version ${saved.version}, and this jeson reads version ${FORMAT_VERSION}`)
  const texts = saved?.texts
  if (!Array.isArray(texts) || texts.length !== count || !texts.every(isCachedText) || saved?.sha256 !== hashOf(texts))
    throw new Error('it is damaged')
  return texts
}

async function writeTexts(path: string, texts: readonly CachedText[]): Promise<void> {
  await fs.promises.mkdir(paths.dirname(path), { recursive: true, mode: 0o700 })
  const temporary = `${path}.${crypto().randomUUID()}.tmp`
  try {
    const text = JSON.stringify({ version: FORMAT_VERSION, sha256: hashOf(texts), texts })
    await fs.promises.writeFile(temporary, text, { mode: 0o600, flag: 'wx', flush: true })
    // A slow process must not put its texts over those that another has seen since. A time to come is a wrong clock.
    const isNewer = ({ seenAt }: CachedText, index: number): boolean =>
      seenAt > (texts[index] as CachedText).seenAt && seenAt <= Date.now()
    await retryWhileInUse(async () => {
      const present = await readTexts(path, texts.length).catch(() => undefined)
      if (!present?.every(isNewer)) await fs.promises.rename(temporary, path)
    })
  } finally {
    await fs.promises.rm(temporary, { force: true })
  }
}

export const canCache: boolean = true

export const openCache: OpenCache = ({ remoteCache, remote = [], cwd = '', name = 'app' }) => {
  if (remoteCache === undefined) return undefined
  const sources = hashOf(remote.map((source) => [source.name, source.id ?? null])).slice(0, 16)
  const path = paths.resolve(toPath(cwd), toPath(remoteCache), `${name}-${sources}.json`)
  return { path, read: () => readTexts(path, remote.length), write: (texts) => writeTexts(path, texts) }
}
