// `fromEtcd`: a source for a key of etcd, or for the keys under a prefix.
import { checkOptions, invalidCall, type Rule, type Rules, reporting } from '@jeson/core/report'
import { isObject } from '@jeson/core/values'
import type { RemoteSource } from '@jeson/loader'
import { DEFAULT_INTERVAL, withTexts } from '@jeson/loader/pipeline'
import type { EtcdAccess } from './etcd-client.js'
import { EtcdCluster } from './etcd-cluster.js'
import { decode, type Entries, rangeOfKey, rangeOfPrefix } from './etcd-keys.js'
import { watchKeys } from './etcd-watch.js'
import { checkedApart, httpUrl, type SourceOptions, sourceRules } from './source-options.js'

interface ClusterOptions extends SourceOptions, EtcdAccess {
  /** The client URLs of the members, as an array or with commas between them. */
  endpoints: string | readonly string[]
}

interface EtcdOptions extends ClusterOptions {
  key: string
  prefix?: undefined
}

interface EtcdPrefixOptions extends ClusterOptions {
  /**
   * Each key that starts with this is a layer, in key order. All are read at one revision, and `maxSize` limits them
   * together. An empty key that ends in `/` is skipped. The prefix counts as gone only when it has no key.
   */
  prefix: string
  key?: undefined
}

const aText: Rule = ['a string that is not empty', (value) => typeof value === 'string' && value !== '']

const rules: Rules<EtcdOptions> = {
  ...sourceRules,
  key: aText,
  prefix: aText,
  username: aText,
  endpoints: checkedApart,
  password: checkedApart,
  tls: checkedApart,
}

function endpointsOf(options: EtcdOptions | EtcdPrefixOptions): URL[] {
  checkOptions('fromEtcd', options, rules)
  const { endpoints, key, prefix, username, password, tls } = options
  if ((key === undefined) === (prefix === undefined)) invalidCall('fromEtcd needs a key or a prefix, and not both.')
  if (typeof password !== typeof username) invalidCall('fromEtcd takes a username and a password together, as strings.')
  if (tls !== undefined && !isObject(tls) && typeof tls !== 'function')
    invalidCall('tls of fromEtcd takes { ca, cert, key }, or a function that gives them.')
  const texts: unknown[] =
    typeof endpoints === 'string' ? endpoints.split(',') : Array.isArray(endpoints) ? endpoints : []
  const urls = texts.map((text) => httpUrl(`${text}`.trim()))
  if (urls.length === 0 || !urls.every((url) => url && !url.password && !url.search))
    invalidCall("endpoints of fromEtcd takes URLs such as 'https://etcd-1:2379', with no password or query in them.")
  if (tls && urls.some((url) => url?.protocol === 'http:'))
    invalidCall('with tls, the endpoints of fromEtcd must start with https://.')
  return urls as URL[]
}

function contentOfKey(entries: Entries): Uint8Array | undefined {
  const [entry] = entries.values()
  return entry && decode(entry.value)
}

/** The bytes are for an app that calls `read` itself: a JSON object of each key's text. */
function contentOfPrefix(entries: Entries): Uint8Array | undefined {
  const layers = [...entries.values()]
    .map(({ key, value }) => ({ key: decode(key), content: decode(value) }))
    .sort((one, other) => one.key.compare(other.key))
    // Some tools make an empty key to stand for a folder.
    .filter(({ key, content }) => content.length > 0 || !`${key}`.endsWith('/'))
  if (layers.length === 0) return undefined
  const json = JSON.stringify(Object.fromEntries(layers.map(({ key, content }) => [`${key}`, `${content}`])))
  const texts = layers.map(({ key, content }) => ({ name: `etcd:${key}`, content }))
  return withTexts(Buffer.from(json), texts)
}

/** Layers from the keys under a prefix of etcd 3.4 or later, for the `remote` option. A transaction arrives whole. */
export function fromEtcd(options: EtcdPrefixOptions): RemoteSource
/** A layer from a key of etcd 3.4 or later, for the `remote` option. A watcher is told of each put. */
export function fromEtcd(options: EtcdOptions): RemoteSource
export function fromEtcd(options: EtcdOptions | EtcdPrefixOptions): RemoteSource {
  const endpoints = reporting(fromEtcd, () => endpointsOf(options))
  const { key, prefix, optional, keepIfGone, interval, timeout } = options
  const members = `${endpoints.map(String).sort()}`
  const { name, id, range, contentOf } =
    prefix === undefined
      ? { name: `etcd:${key}`, id: members, range: rangeOfKey(key), contentOf: contentOfKey }
      : { name: `etcd:${prefix}*`, id: `prefix ${members}`, range: rangeOfPrefix(prefix), contentOf: contentOfPrefix }
  const cluster = new EtcdCluster(endpoints, range, { ...options })
  return {
    name,
    id,
    optional,
    keepIfGone,
    interval,
    timeout,
    async read(request) {
      const { client, entries } = await cluster.read(request)
      client.close()
      return contentOf(entries)
    },
    async *watch(request) {
      for await (const entries of watchKeys(cluster, request, interval ?? DEFAULT_INTERVAL)) yield contentOf(entries)
    },
  }
}
