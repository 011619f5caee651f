// Places the alerts that are not modal: one above the other, and over any modal dialog or popover.

import { deepActiveElement } from './dom.js'

interface Place {
  /** Where the dialog is while nothing covers the page. */
  readonly home: ParentNode
  carrier?: HTMLElement | undefined
}

const GAP = 10
const COVER = ':modal, :popover-open'
const CHECK_INTERVAL = 100

/** From the bottom of the window up. */
const stacked = new Map<HTMLElement, Place>()
/** What was in the top layer at the last look. */
let covers: Element[] = []
let timer: ReturnType<typeof setTimeout> | undefined

/** Those around the focus come last, since the focus is always in the topmost modal dialog, if it is anywhere. */
function findCovers(): Element[] {
  // Test environments such as jsdom have no top layer.
  if (!document.body.showPopover) return []
  const around: Element[] = []
  for (let at = deepActiveElement(); at; at = at.assignedSlot ?? at.parentElement ?? (at.parentNode as ShadowRoot).host)
    around.unshift(at)
  const found = [...covers, ...document.querySelectorAll(COVER), ...around]
  return found.filter((each, index) => found.lastIndexOf(each) === index && each.matches(COVER) && !isCarrier(each))
}

const isCarrier = (element: Element): boolean => element.localName === 'jeson-alert'

/**
 * All that is outside a modal dialog is inert, even in the top layer. The alert's element may be a framework's, and
 * must stay where it is. So its dialog moves into a second one, which the page's `::part()` rules reach as well.
 */
function lift(dialog: HTMLElement, place: Place): void {
  const focused = deepActiveElement() as HTMLElement
  place.carrier?.remove()
  place.carrier = covers.length > 0 ? document.createElement('jeson-alert') : undefined
  const { carrier, home } = place
  ;(carrier?.shadowRoot ?? home).replaceChildren(dialog)
  if (carrier) {
    carrier.popover = 'manual'
    carrier.style.cssText = 'padding: 0; border: 0'
    ;(covers.filter((each) => each.matches(':modal')).at(-1) ?? document.body).append(carrier)
    carrier.showPopover()
  }
  if (dialog.contains(focused)) focused.focus()
}

export function restack(): void {
  const before = covers
  covers = stacked.size > 0 ? findCovers() : []
  const hasChanged = covers.length !== before.length || covers.some((each) => !before.includes(each))
  let offset = 0
  for (const [dialog, place] of stacked) {
    if (hasChanged || (covers.length > 0 && !place.carrier?.isConnected)) lift(dialog, place)
    dialog.style.marginBottom = `${offset}px`
    offset += dialog.offsetHeight + GAP
  }
  // No event tells of a dialog that is removed, or of one that opens or closes within a shadow root.
  clearTimeout(timer)
  if (stacked.size > 0) timer = setTimeout(restack, CHECK_INTERVAL)
}

export function addToStack(dialog: HTMLElement): void {
  stacked.set(dialog, { home: dialog.parentNode as ParentNode })
  restack()
}

export function removeFromStack(dialog: HTMLElement): void {
  const place = stacked.get(dialog)
  stacked.delete(dialog)
  place?.carrier?.remove()
  place?.home.append(dialog)
  restack()
}
