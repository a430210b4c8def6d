/**
 * The doc comments that an editor shows for Node's own options. Their types are in
 * `ConnectionOptions`.
 */
export type NodeDocs = {
  /** The protocols to offer in the TLS handshake, in order of preference. */
  ALPNProtocols?: unknown
  /** Trusts an intermediate certificate in `ca` as if it were a root. */
  allowPartialTrustChain?: unknown
  /** The certificates to trust, in PEM. They replace the default roots. */
  ca?: unknown
  /** The client's certificate chain, in PEM. It requires `key`. */
  cert?: unknown
  /** The algorithms that the server may compress its certificates with, such as `'brotli'`. */
  certificateCompression?: unknown
  /**
   * Replaces the check of the server's name against its certificate. It returns an error to reject
   * the server.
   */
  checkServerIdentity?: unknown
  /** The cipher suites to offer, in OpenSSL's list format. */
  ciphers?: unknown
  /** The name of an OpenSSL engine that has the client's certificate. */
  clientCertEngine?: unknown
  /** Certificate revocation lists, in PEM. */
  crl?: unknown
  /** Diffie-Hellman parameters for the TLS context. */
  dhparam?: unknown
  /** The curves for ECDH key agreement, with colons between them. */
  ecdhCurve?: unknown
  /** Prefers the server's order of cipher suites to the client's. */
  honorCipherOrder?: unknown
  /** The private key for `cert`, in PEM. */
  key?: unknown
  /** The newest TLS version to allow, such as `'TLSv1.3'`. */
  maxVersion?: unknown
  /** The minimum size in bits of a server's Diffie-Hellman parameter. */
  minDHSize?: unknown
  /** The oldest TLS version to allow, such as `'TLSv1.2'`. */
  minVersion?: unknown
  /** Decrypts `key` or `pfx`. */
  passphrase?: unknown
  /** The client's key and certificate chain as PKCS #12, instead of `key` and `cert`. */
  pfx?: unknown
  /**
   * With `false`, the server's certificate is not verified, which allows man-in-the-middle attacks.
   */
  rejectUnauthorized?: unknown
  /** A context from `tls.createSecureContext`, instead of `ca`, `cert` and related options. */
  secureContext?: unknown
  /** OpenSSL's `SSL_OP_` flags, as a bit mask. */
  secureOptions?: unknown
  /** OpenSSL's name for one TLS version. Prefer `minVersion` and `maxVersion`. */
  secureProtocol?: unknown
  /**
   * The SNI name in the TLS handshake, which the certificate is checked against. Default: the
   * hostname.
   */
  servername?: unknown
  /** A TLS session to resume. */
  session?: unknown
  /** Separates the TLS sessions of different applications. Only a server uses it. */
  sessionIdContext?: unknown
  /** The signature algorithms to offer, with colons between them. */
  sigalgs?: unknown
  /** Tries a host's IPv6 and IPv4 addresses in turn, until one connects. */
  autoSelectFamily?: unknown
  /** The milliseconds that `autoSelectFamily` gives an address, before it tries the next. */
  autoSelectFamilyAttemptTimeout?: unknown
  /** A `net.BlockList` of addresses not to connect to. */
  blockList?: unknown
  /** Creates the request's socket, instead of an agent. */
  createConnection?: unknown
  /** The port to use when none is given. */
  defaultPort?: unknown
  /** 4 or 6 looks up only the addresses of that IP version. */
  family?: unknown
  /** The number of bytes that the socket buffers before it applies backpressure. */
  highWaterMark?: unknown
  /** Flags for `dns.lookup`, such as `dns.ADDRCONFIG`. */
  hints?: unknown
  /** Accepts responses that violate HTTP syntax. Use it only for a server that you trust. */
  insecureHTTPParser?: unknown
  /** Joins the repeated lines of a response header with commas, where Node would keep only the first. */
  joinDuplicateHeaders?: unknown
  /** The local address to connect from. */
  localAddress?: unknown
  /** The local port to connect from. */
  localPort?: unknown
  /** Resolves a host's addresses, instead of `dns.lookup`. */
  lookup?: unknown
  /** The maximum size of a response's headers, in bytes. Default 16 KiB. */
  maxHeaderSize?: unknown
  /** With `false`, Node adds no header of its own, such as Host or Connection. */
  setDefaultHeaders?: unknown
  /** With `false`, Node adds no Host header. */
  setHost?: unknown
  /** A Unix socket or a named pipe to connect to, instead of the host and port. */
  socketPath?: unknown
  /** The request headers to send as one line, with `; ` between the values of an array. */
  uniqueHeaders?: unknown
}
