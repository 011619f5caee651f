// Talks to the JSON gateway of one etcd member. It is on `node:http`, since `fetch` takes no client certificate.
import type { Agent, IncomingMessage } from 'node:http'
import { StoreError } from './source-options.js'

type Pem = string | Uint8Array

export interface EtcdAccess {
  username?: string | undefined
  password?: string | undefined
  /** The PEM texts, not their paths. A function is called for each connection, for certificates that are renewed. */
  tls?: EtcdTls | (() => EtcdTls) | undefined
}

interface EtcdTls {
  ca?: Pem | readonly Pem[] | undefined
  cert?: Pem | undefined
  key?: Pem | undefined
  passphrase?: string | undefined
  /** The name in the server's certificate, if it is not the endpoint's. */
  servername?: string | undefined
}

export interface Member {
  readonly endpoint: URL
  /** Outlives a connection, since a login costs a password hash and a write. It is no use to a member that splits off. */
  token?: string | undefined
}

// Status codes of gRPC.
export const OUT_OF_RANGE = 11
const UNAVAILABLE = 14

/** An error that etcd itself gave. */
export class EtcdError extends StoreError {
  constructor(
    readonly status: number,
    said: string,
    readonly grpcCode?: unknown,
  ) {
    super(`etcd answered ${status}: ${said}`)
  }
}

/** After a change to any user, etcd 3.4.16 refuses an earlier JWT as if by a fault of its own, with a 500. */
const OLD_TOKEN = 'auth: revision in header is old'

const mayBeBadToken = (thrown: unknown): boolean =>
  thrown instanceof EtcdError &&
  thrown.grpcCode !== OUT_OF_RANGE &&
  ([400, 401, 403].includes(thrown.status) || thrown.message.endsWith(OLD_TOKEN))

/** A port for gRPC alone greets a client with a frame of HTTP/2, which Node's parser refuses. */
function explainParseError(error: NodeJS.ErrnoException): Error {
  if (error.code !== 'HPE_INVALID_CONSTANT') return error
  return new StoreError('this port does not speak HTTP/1. If etcd has --listen-client-http-urls, use those URLs')
}

/** The gateway sends one JSON value to a line. */
async function* linesOf(response: IncomingMessage, maxLength: number): AsyncGenerator<string> {
  let rest = ''
  for await (const chunk of response.setEncoding('utf8')) {
    const lines = (chunk as string).split('\n')
    lines[0] = rest + lines[0]
    rest = lines.pop() as string
    if (rest.length > maxLength) throw new StoreError('the reply is larger than maxSize allows')
    yield* lines.filter((line) => line.trim() !== '')
  }
  if (rest.trim() !== '') yield rest
}

function parse(line: string): Record<string, unknown> | undefined {
  try {
    return Object(JSON.parse(line))
  } catch {
    return undefined
  }
}

export class EtcdClient {
  private readonly transport: typeof import('node:http')
  private readonly agent: Agent
  private readonly maxLength: number

  constructor(
    readonly member: Member,
    private readonly access: EtcdAccess,
    readonly maxSize: number,
  ) {
    const { process } = globalThis
    if (!process?.getBuiltinModule) throw new StoreError('fromEtcd needs Node, Bun or Deno')
    this.transport = process.getBuiltinModule(`node:${member.endpoint.protocol.slice(0, -1)}` as 'node:http')
    const tls = typeof access.tls === 'function' ? access.tls() : access.tls
    this.agent = new this.transport.Agent({ ...tls, keepAlive: true })
    // Base64 takes a third more, and a watch may send several values at once.
    this.maxLength = 4 * maxSize + 65_536
  }

  async call<Answer>(path: string, body: object, signal: AbortSignal): Promise<Answer> {
    const answers: Answer[] = []
    for await (const answer of this.stream<Answer>(path, body, signal)) if (answers.push(answer) > 1) break
    // Without its header, an answer with no keys in it would pass for a key that was deleted.
    const [answer] = answers
    if (!(answer as { header?: unknown } | undefined)?.header) throw new StoreError("the reply is not etcd's")
    return answer as Answer
  }

  /** Logs in if it must, and once more if the token is refused. */
  async *stream<Answer>(path: string, body: object, signal: AbortSignal): AsyncGenerator<Answer> {
    const mayLogIn = this.access.username !== undefined && path !== 'auth/authenticate'
    const hadToken = this.member.token !== undefined
    if (mayLogIn && !hadToken) await this.logIn(signal)
    try {
      yield* this.send<Answer>(path, body, signal)
    } catch (thrown) {
      if (!mayLogIn || !hadToken || !mayBeBadToken(thrown)) throw thrown
      await this.logIn(signal)
      yield* this.send<Answer>(path, body, signal)
    }
  }

  close(): void {
    this.agent.destroy()
  }

  private async *send<Answer>(path: string, body: object, signal: AbortSignal): AsyncGenerator<Answer> {
    const response = await this.post(path, body, signal)
    const status = response.statusCode as number
    for await (const line of linesOf(response, this.maxLength)) {
      const answer = parse(line)
      if (status !== 200) throw new EtcdError(status, this.reasonIn(answer, line, status), answer?.code)
      if (!answer) throw new StoreError("the reply is not etcd's")
      yield answer as Answer
    }
    if (status !== 200) throw new EtcdError(status, 'no reason given')
  }

  private reasonIn(answer: Record<string, unknown> | undefined, line: string, status: number): string {
    if (line.startsWith('CommonName'))
      return 'its JSON gateway takes no user from a certificate. Use a certificate with no common name, and a password'
    if (status === 404) return 'there is no JSON gateway here. It needs etcd 3.4 or later, with enable-grpc-gateway'
    const said = `${answer?.message ?? answer?.error}`
    // The gateway is itself a client of its member, and shows it the member's own certificate.
    if (answer?.code === UNAVAILABLE && !said.startsWith('etcdserver') && this.member.endpoint.protocol === 'https:')
      return "its JSON gateway cannot reach the member. The member's own certificate may lack the usage clientAuth"
    // Only etcd's own words are repeated. A proxy's may quote the request.
    return /^(etcdserver|auth): [\w ,:-]+$/.exec(said)?.[0] ?? 'the request was refused'
  }

  private async logIn(signal: AbortSignal): Promise<void> {
    const { username: name, password } = this.access
    this.member.token = undefined
    try {
      this.member.token = (await this.call<{ token: string }>('auth/authenticate', { name, password }, signal)).token
    } catch (thrown) {
      // Clients get their passwords before a cluster starts to ask for them.
      if (!(thrown instanceof EtcdError && thrown.message.includes('authentication is not enabled'))) throw thrown
      this.member.token = ''
    }
  }

  private post(path: string, body: object, signal: AbortSignal): Promise<IncomingMessage> {
    const { token } = this.member
    const headers = {
      'content-type': 'application/json',
      // A member that is cut off from the leader then ends its watches, in place of falling silent.
      'grpc-metadata-hasleader': 'true',
      ...(token && { authorization: token }),
    }
    const url = `${this.member.endpoint.href.replace(/\/$/, '')}/v3/${path}`
    return new Promise((resolve, reject) => {
      const request = this.transport.request(url, { method: 'POST', agent: this.agent, headers, signal }, resolve)
      // The loader holds a timer while it waits for a reading. An open watch must not keep the process alive by itself.
      request.on('socket', (socket) => socket.unref?.())
      request.on('error', (error) => reject(explainParseError(error))).end(JSON.stringify(body))
    })
  }
}
