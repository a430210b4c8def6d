// Converts values of the document's types to the options that send them.

/** The options of a route whose values may need conversion. */
export interface RouteInput {
  json?: unknown
  headers?: object | undefined
  pathParams?: object | undefined
}

const isPlainObject = (value: unknown): value is object =>
  Object(value).constructor === Object && value != null

/** The items of an array or object in OpenAPI's `simple` style, which separates them by commas. */
const getItems = (value: unknown): unknown[] =>
  Array.isArray(value) ? value : isPlainObject(value) ? Object.entries(value).flat() : [value]

/** Gives each item a placeholder of its own, so that a comma inside an item is escaped and a separator is not. */
function expandPath(template: string, values: object) {
  const pathParams: Record<string, unknown> = { ...values }
  const path = template.replace(/\{([^/{}]+)\}/g, (placeholder, name: string) => {
    if (!Object.hasOwn(values, name)) return placeholder
    const placeholders = getItems(Reflect.get(values, name)).map((item, index) => {
      const itemName = index ? `${index}_${name}` : name
      pathParams[itemName] = typeof item === 'boolean' ? `${item}` : item
      return `{${itemName}}`
    })
    return placeholders.join() || placeholder
  })
  return { path, pathParams }
}

const serializeHeaders = (headers: object) =>
  Object.fromEntries(
    Object.entries(headers).map(([name, value]) => [
      name,
      Array.isArray(value) && value.length && !/^cookie$/i.test(name) ? value.join() : value,
    ]),
  )

/** The URL and options for a verb of the instance. */
export function serializeRoute(template: string, input?: RouteInput): [string, RouteInput] {
  const options = { ...input }
  // `json` takes a string for JSON text, but here it is a value of the schema.
  if (typeof options.json === 'string') options.json = JSON.stringify(options.json)
  if (isPlainObject(options.headers)) options.headers = serializeHeaders(options.headers)
  if (!isPlainObject(options.pathParams)) return [template, options]
  const { path, pathParams } = expandPath(template, options.pathParams)
  return [path, { ...options, pathParams }]
}
