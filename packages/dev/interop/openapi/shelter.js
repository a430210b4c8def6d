import { fileURLToPath } from 'node:url'
import express from 'express'
import { middleware } from 'express-openapi-validator'

export const DOCUMENT = new URL('shelter.json', import.meta.url)

/**
 * Creates a server that validates requests and responses against DOCUMENT. One path simulates a
 * gateway's 502.
 */
export function createShelterApp() {
  const app = express()
  app.get('/v1/pets/unreachable', (_, res) => res.status(502).send('<h1>Bad Gateway</h1>'))
  app.use(express.json(), express.urlencoded())
  const validateRequests = { coerceTypes: true }
  app.use(
    middleware({ apiSpec: fileURLToPath(DOCUMENT), validateRequests, validateResponses: true }),
  )
  app.get('/v1/pets', (req, res) => res.json({ understood: req.query }))
  app.post('/v1/pets', (req, res) => res.status(201).json({ understood: req.body }))
  app.get('/v1/pets/:name', ({ params: { name } }, res) =>
    name === 'nobody' ? res.status(404).json({ message: 'No such pet' }) : res.json({ name }),
  )
  app.delete('/v1/pets/:name', (_, res) => res.status(204).end())
  app.put('/v1/pets/:name/photo', ({ files: [file], body }, res) =>
    res.type('text').send(`${file.originalname} ${file.buffer} ${body.width}`),
  )
  app.use(({ status = 500, message }, _req, res, _next) => res.status(status).json({ message }))
  return app
}
