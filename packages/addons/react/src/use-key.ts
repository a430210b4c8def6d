import { useEffect, useInsertionEffect, useReducer, useRef, useState } from 'react'
import { hasTokenChanged } from './bearer'
import type { RequestKey } from './keys'

/**
 * Returns the same key until it changes. A new object counts as a change only if it or its
 * predecessor was stable for two renders. An inline object never is, and would otherwise refetch
 * forever.
 */
export function useKey(key: RequestKey | undefined): RequestKey | undefined {
  const [renderCounts] = useState(() => new WeakMap<object, number>())
  const getRenderCount = (object = {}) => renderCounts.get(object) ?? 0
  const committed = useRef<RequestKey>(undefined)
  const previousObjects = committed.current?.objects ?? []
  const currentObjects = key?.objects ?? []
  const [outdated, setOutdated] = useState<RequestKey>()
  const isChange =
    (outdated && outdated === committed.current) ||
    key?.text !== committed.current?.text ||
    currentObjects.some(
      (object, index) =>
        object !== previousObjects[index] &&
        (getRenderCount(object) > 0 || getRenderCount(previousObjects[index]) > 1),
    )
  const current = isChange ? key : committed.current
  useInsertionEffect(() => {
    committed.current = current
    for (const object of new Set(currentObjects))
      renderCounts.set(object, getRenderCount(object) + 1)
  })
  // One more render shows whether a new object is stable.
  const hasUnconfirmedObject = currentObjects.some(
    (object, index) => object !== current?.objects[index],
  )
  const [, renderAgain] = useReducer(() => ({}), {})
  useEffect(
    () => void (current && hasUnconfirmedObject && renderAgain()),
    [current, hasUnconfirmedObject],
  )
  const bearer = key?.bearer
  useEffect(() => {
    if (!current || bearer === current.bearer) return
    void hasTokenChanged(current.bearer, bearer).then((hasChanged) => {
      if (hasChanged && committed.current === current) setOutdated(current)
    })
  }, [current, bearer])
  return current
}
