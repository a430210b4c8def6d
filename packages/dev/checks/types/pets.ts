// Paths in the form that openapi-typescript 7 generates. The interop tests run that tool itself.

export type Pet = { id: number; name: string }
export type Problem = { message: string }

type Json<Body> = { headers: Record<string, unknown>; content: { 'application/json': Body } }
type Empty = { headers: Record<string, unknown>; content?: never }
type None = { query?: never; header?: never; path?: never; cookie?: never }
type ById = { query?: never; header?: never; path: { id: number }; cookie?: never }

export interface paths {
  '/pets': {
    parameters: None
    get: {
      parameters: {
        query?: { limit?: number; tags?: string[] }
        header?: { 'X-Trace'?: string }
        path?: never
      }
      requestBody?: never
      responses: { 200: Json<Pet[]>; default: Json<Problem> }
    }
    post: {
      parameters: None
      requestBody: {
        content: {
          'application/json': { name: string }
          'application/x-www-form-urlencoded': { name: string; age?: number }
        }
      }
      responses: {
        200: Json<Pet>
        201: Json<{ id: number }>
        422: Json<{ fields: string[] }>
        '4XX': Json<Problem>
      }
    }
    delete?: never
  }
  '/pets/{id}': {
    get: {
      parameters: ById
      responses: {
        200: { content: { 'application/xml': Pet; 'application/json; charset=utf-8': Pet } }
        401: Empty
        404: { content: { 'application/problem+json': Problem } }
      }
    }
    put: {
      parameters: { path: { id: number }; header: { 'If-Match': string; Authorization: string } }
      requestBody?: { content: { 'application/json': { name: string } } }
      responses: { 200: Json<Pet>; 204: Empty }
    }
    head: { parameters: ById; responses: { 200: Json<Pet> } }
    delete: { parameters: ById; responses: { 204: Empty } }
  }
  '/pets/{id}/photo': {
    post: {
      parameters: ById
      requestBody: {
        content: {
          'multipart/form-data': {
            file: string
            side?: 'left' | 'right'
            more?: string[]
            meta?: { by: string }
          }
        }
      }
      responses: { '2XX': { content: { '*/*': { size: number } } } }
    }
    put: {
      parameters: ById
      requestBody: { content: { 'image/png': string } }
      responses: { default: Json<{ size: number }> }
    }
  }
  '/search': {
    get: {
      parameters: { query: { q: string; page?: number }; header: { Authorization: string } }
      responses: { 200: { content: { 'text/csv': Pet[]; 'application/x-ndjson': Pet } } }
    }
  }
  '/login': {
    post: {
      requestBody: { content: { 'application/x-www-form-urlencoded': { user: string } } }
      responses: { 200: { content: Record<never, never> } }
    }
  }
}
