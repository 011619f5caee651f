import { fs, paths } from '../node.js'
import type { Disk, Sighting } from '../sources/disk.js'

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

/** A folder that is made anew gives its files a new grace period in which to arrive. */
function absenceStamp(path: string): string {
  try {
    const folder = fs.statSync(paths.dirname(path))
    return `absent from ${folder.ino} ${folder.birthtimeMs === folder.ctimeMs ? '' : folder.birthtimeMs}`
  } catch {
    return 'absent with its folder'
  }
}

interface Doubt {
  readonly stamp: string
  /** Since when the file has been just so. */
  readonly since: number
  /** Since when it has been doubtful in some way, and the most of it that was seen in that time. */
  readonly streamSince: number
  readonly fullest: Extent | undefined
}

/** Holds back a reading in which a file seems to be in the middle of a save: gone, empty or shorter than it was. */
export class Grace {
  private readonly period: number
  private good: Map<string, Sighting> | undefined
  private doubts = new Map<string, Doubt>()

  constructor(period: number) {
    this.period = period
  }

  /** Takes a published reading as the measure for later ones. */
  accept(disk: Disk): void {
    this.good = new Map([...disk.sightings].filter(([, { bytes }]) => bytes))
    this.doubts.clear()
  }

  /** The time, on the clock of `performance.now()`, from which this reading may be believed. */
  believableAt(disk: Disk): number {
    const now = performance.now()
    const doubts = new Map<string, Doubt>()
    let believableAt = 0
    // Looking at the files that were there before makes their return a change, even if this load did not need them.
    for (const path of this.good?.keys() ?? []) disk.look(path)
    for (const [path, sighting] of disk.sightings) {
      const extent = sighting.bytes && extentOf(sighting.bytes)
      if (!this.isDoubtful(path, sighting, extent)) continue
      const stamp = extent ? sighting.stamp : absenceStamp(path)
      const earlier = this.doubts.get(path)
      const streamLength = STREAM_PERIODS * this.period
      const stream = earlier && now - earlier.streamSince < 2 * streamLength ? earlier : undefined
      const isFullest =
        extent !== undefined && extent.size > 0 && !(stream?.fullest && looksCutOff(extent, stream.fullest))
      const since = earlier?.stamp === stamp ? earlier.since : now
      const streamSince = stream?.streamSince ?? now
      doubts.set(path, { stamp, since, streamSince, fullest: isFullest ? extent : stream?.fullest })
      // A file that is rewritten without pause never rests for a whole period, and must still be believed in the end.
      const isStreaming = isFullest && stream?.fullest !== undefined && now - (earlier?.since ?? 0) < this.period
      if (!isStreaming || now - streamSince < streamLength) believableAt = Math.max(believableAt, since + this.period)
    }
    this.doubts = doubts
    return believableAt
  }

  private isDoubtful(path: string, sighting: Sighting, extent: Extent | undefined): boolean {
    // At the start there is no earlier version. Only a file that was emptied a moment ago gives cause to wait.
    if (!this.good) return extent?.size === 0 && Math.abs(Date.now() - sighting.modifiedAt) < this.period
    const before = this.good.get(path)
    if (!extent) return before !== undefined && sighting.kind !== 'file'
    return before?.stamp !== sighting.stamp && looksCutOff(extent, before?.bytes && extentOf(before.bytes))
  }
}
