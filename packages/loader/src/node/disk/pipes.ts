// Reads a `.env` that is a named pipe, as password managers mount it.
import { DEFAULT_MAX_SIZE, messageOf, Refusal, refuse, type Source, wholeOf } from '@jeson/core/report'
import { tooLarge } from '@jeson/core/text'
import { fs } from './builtins.js'

// In milliseconds. A writer that is there may be waiting for its user to unlock it.
const WAIT_FOR_WRITER = 2000
const WAIT_FOR_TEXT = 10_000

function readPipe(source: Source, maxSize: number): Uint8Array {
  const fail = (reason: string): never =>
    refuse({ code: 'unreadable-file', message: `cannot read this: ${reason}`, at: wholeOf(source) })
  const chunks: Buffer[] = []
  const startedAt = performance.now()
  let descriptor: number | undefined
  let hasWriter = false
  let size = 0
  try {
    descriptor = fs.openSync(source.file as string, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK)
    for (
      const chunk = Buffer.alloc(65_536);
      performance.now() - startedAt < (hasWriter ? WAIT_FOR_TEXT : WAIT_FOR_WRITER);
    ) {
      const length = readSome(descriptor, chunk)
      if (length === 0 && hasWriter) return Buffer.concat(chunks)
      hasWriter ||= length !== 0
      if (length) chunks.push(Buffer.from(chunk.subarray(0, length)))
      else Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5)
      size += length ?? 0
      if (size > maxSize) refuse({ ...tooLarge(maxSize, source.file), at: wholeOf(source) })
    }
  } catch (thrown) {
    if (thrown instanceof Refusal) throw thrown
    fail(messageOf(thrown))
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor)
  }
  return fail(
    `it is a pipe, and ${hasWriter ? 'its writer did not finish' : 'nothing wrote to it'} in time. Start or unlock the program that mounts it.`,
  )
}

/** Gives 0 when no writer is there, and nothing when one is there and silent. */
function readSome(descriptor: number, chunk: Buffer): number | undefined {
  try {
    return fs.readSync(descriptor, chunk)
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EAGAIN') return undefined
    throw error
  }
}

/** Each pipe is read once, since every read may ask the user again. */
export class Pipes {
  private readonly contents = new Map<string | undefined, Uint8Array>()

  read(source: Source, maxSize = DEFAULT_MAX_SIZE): Uint8Array {
    const content = this.contents.get(source.file) ?? readPipe(source, maxSize)
    this.contents.set(source.file, content)
    return content
  }
}
