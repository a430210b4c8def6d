packages:
  - packages/*/*
  - examples

overrides:
  # The compatibility tests run these two on hoplet, as `"request-compose": "npm:hoplet"` would.
  grant>request-compose: link:.
  purest>request-compose: link:.
  # The React 18 tests bundle react-dom 18 with `react` aliased to `react-18`, so it never loads this peer.
  react-dom@18>react:peer: "^18.3.1 || ^19"

# The lock file pins every version, and the project follows each library's latest release.
minimumReleaseAge: 0
