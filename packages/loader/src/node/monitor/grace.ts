// The grace period for a file that seems half-saved.
import { paths } from '../disk/builtins.js'
import { type Disk, type FileState, realPathOf } from '../disk/disk.js'
import { isFromSwap, type VolumeFile, volumeFileOf } from './volume-swap.js'
import { folderStamp } from './watch-set.js'

/** How many grace periods a stream of shorter versions may last before the shorter form is believed. */
const STREAM_PERIODS = 4

/** What shows, in any format and encoding, how much of a file is there. */
interface Extent {
  readonly size: number
  readonly lines: number
  readonly endsLine: boolean
}

function extentOf(bytes: Uint8Array): Extent {
  const lineEnd = bytes.includes(0x0a) ? 0x0a : 0x0d
  let lines = 0
  for (let found = bytes.indexOf(lineEnd); found >= 0; found = bytes.indexOf(lineEnd, found + 1)) lines++
  return { size: bytes.length, lines, endsLine: bytes.findLast((byte) => byte !== 0) === lineEnd }
}

/** Whether a version could be the first part of one like `whole`. With nothing to go by, it should end a line. */
function looksCutOff(version: Extent, whole: Extent | undefined): boolean {
  if (version.size === 0) return true
  if (!whole || whole.size === 0) return !version.endsLine
  return version.lines < whole.lines || (!version.endsLine && (whole.endsLine || version.size < whole.size))
}

/** A file that seems half-saved. */
interface Doubt {
  readonly stamp: string
  /** Since when the file has had this stamp. */
  readonly since: number
  /** Since when each version of it has seemed half-saved, and the fullest of those versions. */
  readonly streamSince: number
  readonly fullest: Extent | undefined
}

/** Holds back a reading in which a file seems to be in the middle of a save: gone, empty or shorter than it was. */
export class Grace {
  private good: Map<string, FileState> | undefined
  private volumeFiles = new Map<string, VolumeFile | undefined>()
  private doubts = new Map<string, Doubt>()

  constructor(private readonly period: number) {}

  /** Takes a published reading as the measure for later ones. */
  accept(disk: Disk): void {
    this.good = new Map([...disk.states].filter(([, { bytes }]) => bytes))
    this.volumeFiles = new Map([...this.good.keys()].map((path) => [path, volumeFileOf(realPathOf(path))]))
    this.doubts.clear()
  }

  /** The time, on the clock of `performance.now()`, from which this reading may be believed. */
  believableAt(disk: Disk): number {
    const now = performance.now()
    const doubts = new Map<string, Doubt>()
    let believableAt = 0
    // Looking at the files that were there before makes their return a change, even if this load did not need them.
    for (const path of this.good?.keys() ?? []) disk.stat(path)
    for (const [path, state] of disk.states) {
      const extent = state.bytes && extentOf(state.bytes)
      if (!this.isDoubtful(disk, path, state, extent)) continue
      // A folder that is made anew gives its files a new grace period in which to arrive.
      const stamp = extent ? state.stamp : `absent from ${folderStamp(paths.dirname(path))}`
      const earlier = this.doubts.get(path)
      const since = earlier?.stamp === stamp ? earlier.since : now
      // A file that is rewritten without pause never rests for a whole period, and must still be believed in the end.
      const stream = earlier && now - earlier.since < this.period ? earlier : undefined
      const streamSince = stream?.streamSince ?? now
      const hasContent = extent !== undefined && extent.size > 0
      const isFullest = hasContent && !(stream?.fullest && looksCutOff(extent, stream.fullest))
      doubts.set(path, { stamp, since, streamSince, fullest: isFullest ? extent : stream?.fullest })
      // Its fullest version is believed first. One that only ever shrinks has to wait twice as long.
      const patience = STREAM_PERIODS * this.period * (isFullest ? 1 : 2)
      if (!hasContent || now - streamSince < patience) believableAt = Math.max(believableAt, since + this.period)
    }
    this.doubts = doubts
    return believableAt
  }

  private isDoubtful(disk: Disk, path: string, state: FileState, extent: Extent | undefined): boolean {
    // At the start there is no earlier version, so only a file that was written a moment ago gives cause to wait.
    const isFresh = Math.abs(Date.now() - state.modifiedAt) < this.period
    if (!this.good) return isFresh && extent !== undefined && looksCutOff(extent, undefined)
    const before = this.good.get(path)
    const volumeFile = before?.stamp === state.stamp ? undefined : this.volumeFiles.get(path)
    if (volumeFile && path !== disk.failed && isFromSwap(volumeFile, state)) return false
    // On Windows, a file that is being saved may be there and still refuse to be read.
    if (!extent) return before !== undefined && (state.kind !== 'file' || path === disk.failed)
    return before?.stamp !== state.stamp && looksCutOff(extent, before?.bytes && extentOf(before.bytes))
  }
}
