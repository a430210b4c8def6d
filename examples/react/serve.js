// Serves the React example until you stop it: node examples/react/serve.js
import { origin, routes, server } from '../support/server.js'
import { pageRoutes } from './page.js'

Object.assign(routes, pageRoutes)
server.ref()
console.log(`Open ${origin}`)
