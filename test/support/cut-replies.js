// A store whose compressed bodies lack their last bytes, inside messages that are whole.
import zlib from 'node:zlib'
import { store } from './store.js'

const TEXT = 'limit = 2641439'
export const WHOLE = { limit: 2641439 }

const PACKED = {
  gzip: ['gzip', zlib.gzipSync(TEXT)],
  deflate: ['deflate', zlib.deflateSync(TEXT)],
  'raw-deflate': ['deflate', zlib.deflateRawSync(TEXT)],
  br: ['br', zlib.brotliCompressSync(TEXT)],
  'gzip-in-br': ['gzip, br', zlib.brotliCompressSync(zlib.gzipSync(TEXT))],
  // One frame of one stored block, written out since Node 20 has no zstd.
  zstd: ['zstd', Buffer.concat([Buffer.from('28b52ffd200f790000', 'hex'), Buffer.from(TEXT)])],
}

/** Those that the `fetch` of every Node decodes. */
export const CODINGS = Object.keys(PACKED).filter((coding) => coding !== 'zstd')

/** By default it compresses whatever it is asked for, as S3 does, and cuts at every request, as a cache would. */
export async function packedStore({ heedsIdentity = false, cutsOnce = false } = {}) {
  const server = await store()
  server.handler = (request, response) => {
    const [, , coding, cut] = request.url.split('/')
    response.setHeader('access-control-allow-origin', '*')
    if (heedsIdentity && request.headers['accept-encoding'] === 'identity') return response.end(TEXT)
    const [name, bytes] = PACKED[coding]
    const isCut = !cutsOnce || server.requests.length === 1
    return response.setHeader('content-encoding', name).end(bytes.subarray(0, bytes.length - (isCut ? cut : 0)))
  }
  return Object.assign(server, { urlOf: (coding, cut = 0) => `${server.origin}/packed/${coding}/${cut}/live.jes` })
}
