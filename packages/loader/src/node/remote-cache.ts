// `remoteCache` on disk: one file for each source. See docs/remote.md for its format.
import type { CachedText, OpenCache } from '../platform/remote-cache.js'
import { fs, paths } from './disk/builtins.js'
import { toPath } from './disk/file-url.js'
import { retryWhileInUse } from './disk/while-in-use.js'

const FORMAT_VERSION = 1
/** Another process, or an older release after a rollback, may refuse the newest text. */
const KEPT_TEXTS = 3

const crypto = (): typeof import('node:crypto') => process.getBuiltinModule('node:crypto')
const hashOf = (value: unknown): string => crypto().createHash('sha256').update(JSON.stringify(value)).digest('hex')

const isCachedText = (entry: CachedText | undefined): boolean =>
  (typeof entry?.text === 'string' || entry?.text === null) && Number.isFinite(new Date(entry.seenAt).getTime())

async function readTexts(path: string): Promise<CachedText[]> {
  const stats = await fs.promises
    .stat(path)
    .catch((error) => (error.code === 'ENOENT' ? undefined : Promise.reject(error)))
  if (!stats) return []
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
  if (!Array.isArray(texts) || !texts.every(isCachedText) || saved?.sha256 !== hashOf(texts))
    throw new Error('it is damaged')
  return texts
}

/** By their times, since a slow process must not put its text before one that another has seen since. */
function withText(texts: readonly CachedText[], added: CachedText): CachedText[] {
  const now = Date.now()
  // A time to come is from a wrong clock.
  const all = [added, ...texts].toSorted(
    (left, right) => (right.seenAt > now ? 0 : right.seenAt) - (left.seenAt > now ? 0 : left.seenAt),
  )
  return all.filter((each, index) => all.findIndex(({ text }) => text === each.text) === index).slice(0, KEPT_TEXTS)
}

const lastTurns = new Map<string, Promise<unknown>>()

/** This process's writers of a file take turns. On Windows, the check of one would refuse the rename of another. */
async function inTurn(path: string, work: () => Promise<void>): Promise<void> {
  const turn = (lastTurns.get(path) ?? Promise.resolve()).then(work, work)
  lastTurns.set(path, turn)
  try {
    await turn
  } finally {
    if (lastTurns.get(path) === turn) lastTurns.delete(path)
  }
}

async function addText(path: string, added: CachedText): Promise<void> {
  await fs.promises.mkdir(paths.dirname(path), { recursive: true, mode: 0o700 })
  const temporary = `${path}.${crypto().randomUUID()}.tmp`
  try {
    const texts = withText(await readTexts(path).catch(() => []), added)
    const text = JSON.stringify({ version: FORMAT_VERSION, sha256: hashOf(texts), texts })
    await fs.promises.writeFile(temporary, text, { mode: 0o600, flag: 'wx', flush: true })
    const replace = async (): Promise<void> => {
      // The write took a while, in which another process may have put a newer text there.
      const [present] = await readTexts(path).catch(() => [])
      const isOvertaken = present && present.text !== texts[0]?.text && withText(texts, present)[0] === present
      if (!isOvertaken) await fs.promises.rename(temporary, path)
    }
    await retryWhileInUse(() => inTurn(path, replace))
  } finally {
    await fs.promises.rm(temporary, { force: true })
  }
}

export const openCache: OpenCache = (source, { remoteCache, cwd = '', name = 'app' }) => {
  if (remoteCache === undefined) return undefined
  const hash = hashOf([source.name, source.id ?? null]).slice(0, 16)
  const path = paths.resolve(toPath(cwd), toPath(remoteCache), `${name}-${hash}.json`)
  return { path, read: () => readTexts(path), add: (text) => addText(path, text) }
}
