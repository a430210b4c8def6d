type ResponseMetadata = Pick<Response, 'url' | 'redirected' | 'status' | 'statusText'>

function throwImmutable(): never {
  throw new TypeError('immutable')
}

const METADATA = /* @__PURE__ */ Symbol('metadata')
const prototypes = /* @__PURE__ */ new WeakMap<object, [response: object, headers: object]>()

/** Derived prototypes for a Response and its Headers, with the fields that their constructors cannot set. */
function getPrototypes(response: Response): [object, object] {
  const basePrototype: Response = Object.getPrototypeOf(response)
  let derived = prototypes.get(basePrototype)
  if (derived) return derived
  const fields: PropertyDescriptorMap = { type: { get: () => 'basic' } }
  for (const name of ['url', 'redirected', 'status', 'statusText'] as const) {
    fields[name] = {
      enumerable: true,
      get(this: { [METADATA]: ResponseMetadata }) {
        return this[METADATA][name]
      },
    }
  }
  fields.clone = {
    writable: true,
    value(this: { [METADATA]: ResponseMetadata }) {
      return attachMetadata(basePrototype.clone.call(this), this[METADATA])
    },
  }
  const immutableMethod = { value: throwImmutable }
  derived = [
    Object.create(basePrototype, fields),
    Object.create(Object.getPrototypeOf(response.headers), {
      set: immutableMethod,
      append: immutableMethod,
      delete: immutableMethod,
    }),
  ]
  prototypes.set(basePrototype, derived)
  return derived
}

/** Gives `response` the read-only fields and immutable headers of a fetched Response. */
export function attachMetadata(
  response: Response & { [METADATA]?: ResponseMetadata },
  metadata: ResponseMetadata,
): Response {
  const [responsePrototype, headersPrototype] = getPrototypes(response)
  response[METADATA] = metadata
  Object.setPrototypeOf(response.headers, headersPrototype)
  return Object.setPrototypeOf(response, responsePrototype)
}
