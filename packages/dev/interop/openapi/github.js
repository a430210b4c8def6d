// Generates programs that call GitHub's API, with arguments derived from its OpenAPI types.
import { fileURLToPath } from 'node:url'
import ts from '@typescript/typescript6'

const METHODS = ['get', 'post', 'put', 'patch', 'delete']

const isRequired = (field) => !(field.flags & ts.SymbolFlags.Optional)

/** Returns source text for a minimal value of `type`. An object has only its required fields. */
function generateSample(checker, type) {
  if (type.isUnion()) {
    const member = type.types.find(
      ({ flags }) => !(flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined)),
    )
    return generateSample(checker, member)
  }
  if (type.isLiteral()) return JSON.stringify(type.value)
  if (type.flags & ts.TypeFlags.StringLike) return "'a'"
  if (type.flags & ts.TypeFlags.NumberLike) return '1'
  if (type.flags & (ts.TypeFlags.BooleanLiteral | ts.TypeFlags.Null))
    return checker.typeToString(type)
  if (checker.isArrayType(type)) return '[]'
  const fields = type
    .getProperties()
    .filter(isRequired)
    .map((field) => `'${field.name}': ${generateSample(checker, checker.getTypeOfSymbol(field))}`)
  return `{ ${fields.join(', ')} }`
}

/**
 * Lists each operation, with samples of its path parameters, query and JSON body where it has them.
 */
export function listGithubOperations() {
  const file = fileURLToPath(
    new URL('../node_modules/@octokit/openapi-types/types.d.ts', import.meta.url),
  )
  const program = ts.createProgram([file], { strict: true, types: [] })
  const checker = program.getTypeChecker()
  const { exports } = checker.getSymbolAtLocation(program.getSourceFile(file))
  const paths = checker.getDeclaredTypeOfSymbol(exports.get('paths'))
  const getNestedType = (start, ...names) =>
    names.reduce((type, name) => {
      const field = type?.getProperty(name)
      return field && checker.getTypeOfSymbol(field).getNonNullableType()
    }, start)
  return paths.getProperties().flatMap(({ name: path }) =>
    METHODS.filter((method) => getNestedType(paths, path, method)).map((method) => {
      const generateNestedSample = (...names) => {
        const type = getNestedType(paths, path, method, ...names)
        return type && generateSample(checker, type)
      }
      return {
        method,
        path,
        values: generateNestedSample('parameters', 'path'),
        query: generateNestedSample('parameters', 'query'),
        json: generateNestedSample('requestBody', 'content', 'application/json'),
      }
    }),
  )
}

/** Returns `count` evenly spaced operations. */
export const sampleEvenly = (operations, count) =>
  Array.from(
    { length: count },
    (_, index) => operations[Math.floor((index * operations.length) / count)],
  )

const formatObject = (fields) =>
  `{ ${Object.entries(fields).flatMap(([name, value]) => (value ? `${name}: ${value}` : []))} }`

const PATHS = "import type { paths } from '@octokit/openapi-types'"

/** Generates a program that calls `operations` through `routes`, or through its `anyStatus`. */
export const generateRoutesProgram = (operations, verbs = 'api') =>
  [
    `${PATHS}\nimport { routes } from '@hoplet/openapi'\nimport { create } from 'hoplet'`,
    "export const api = routes<paths>(create({ baseUrl: '' }))",
    ...operations.map(({ method, path, values, query, json }, index) => {
      const options = formatObject({ pathParams: values, qs: query, json })
      return `export const a${index} = (await ${verbs}.${method}('${path}', ${options})).body`
    }),
  ].join('\n')

/** Generates a program that makes the same calls through openapi-fetch. */
export const generateOpenapiFetchProgram = (operations) =>
  [
    `${PATHS}\nimport createClient from 'openapi-fetch'`,
    "export const api = createClient<paths>({ baseUrl: '' })",
    ...operations.map(({ method, path, values, query, json }, index) => {
      const params = (values || query) && formatObject({ path: values, query })
      const options = formatObject({ params, body: json })
      return `export const a${index} = (await api.${method.toUpperCase()}('${path}', ${options})).data`
    }),
  ].join('\n')
