// The decrypt stage. Reading cannot wait, so a reading that meets a new ciphertext is run again once that is decrypted.
import { messageOf, refuse, type Source, wholeOf } from '@jeson/core/report'
import { decodeUnicodeFirst } from '@jeson/core/text'
import type { Ciphertext } from '../contracts/decrypt.js'
import { sopsTypeOf, statedTypeOf, strayCiphertext } from '../formats/sops-text.js'
import type { Environment } from '../platform/environment.js'
import type { FileSystem, PlaintextOf } from '../platform/file-system.js'
import type { LoadRequest } from './load.js'
import { type Steps, wait } from './steps.js'

const NO_OPTION =
  "this is encrypted with sops. Pass decrypt: sops(), with import { sops } from 'jeson/sops', or decrypt it before the app starts."

/** Thrown to end a reading. */
class Pending {
  constructor(readonly decrypted: Promise<unknown>) {}
}

/** Runs `read` until it has every plaintext that it asks for. A check that needs no key gets none. */
export function* withDecryption<Result>(
  { options, syncCaller, filesOnly, isKeyless }: LoadRequest,
  read: (plaintextOf: PlaintextOf) => Result | Promise<Result>,
): Steps<Result> {
  const { decrypt, encoding } = options
  const known = new Map<string, string>()

  function plaintextOf({ name, text, type }: Ciphertext, source: Source): string | undefined {
    const at = wholeOf({ ...source, text: undefined })
    if (!decrypt) refuse({ code: 'encrypted-file', message: NO_OPTION, at })
    if (filesOnly || isKeyless || known.has(text)) return known.get(text)
    const fail = (thrown: unknown): never =>
      refuse({ code: 'decrypt-failed', message: `cannot decrypt this: ${messageOf(thrown)}`, at })
    function keep(bytes: Uint8Array): string {
      try {
        known.set(text, decodeUnicodeFirst(bytes, { encoding }).text)
      } catch {
        // The decoder's error would show the line.
        fail('its plaintext is not Unicode. Save it as UTF-8, or pass encoding.')
      }
      const plaintext = known.get(text) as string
      return sopsTypeOf(name, plaintext) ? fail('it was encrypted twice. Run sops decrypt on it once.') : plaintext
    }
    let plain: ReturnType<typeof decrypt>
    try {
      plain = decrypt({ name, text, type }, { isSync: syncCaller !== undefined })
    } catch (thrown) {
      return fail(thrown)
    }
    if (ArrayBuffer.isView(plain)) return keep(plain)
    if (syncCaller) fail(`decrypt gave no bytes, and ${syncCaller} cannot wait.`)
    const decrypted = Promise.resolve(plain).then(keep, fail)
    // A reader drops this reading if a file changes meanwhile.
    decrypted.catch(() => {})
    throw new Pending(decrypted)
  }

  for (;;) {
    try {
      return yield* wait(read(plaintextOf))
    } catch (thrown) {
      if (!(thrown instanceof Pending)) throw thrown
      yield* wait(thrown.decrypted)
    }
  }
}

/** The file that a `_FILE` variable names may be encrypted too. */
export const withDecryptedSecrets = (fileSystem: FileSystem, plaintextOf: PlaintextOf): FileSystem => ({
  ...fileSystem,
  readSecret(variable) {
    const { path, text } = fileSystem.readSecret(variable)
    const type = sopsTypeOf(path, text)
    return { path, text: (type && plaintextOf({ name: path, text, type }, variable.source)) ?? text }
  },
})

/** Docker's `--env-file` passes on the values of an encrypted `.env` file as they are. */
export function refuseEncryptedVariables({ asked }: Environment): void {
  const stray = asked.find(({ text }) => statedTypeOf(text))
  if (stray) refuse(strayCiphertext(wholeOf(stray.source)))
}
