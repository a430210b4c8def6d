"""Responds 200 to a request whose OAuth 1.0a signature oauthlib accepts, and 401 to any other."""
import sys
from http.server import BaseHTTPRequestHandler, HTTPServer

from oauthlib.oauth1 import RequestValidator, SignatureOnlyEndpoint

port, public_key = int(sys.argv[1]), sys.argv[2]


class Validator(RequestValidator):
    enforce_ssl = False
    client_key_length = nonce_length = (1, 64)
    dummy_client = "dummy"

    def validate_client_key(self, key, request):
        return key in ("client", "simple")

    def validate_timestamp_and_nonce(self, *args, **kwargs):
        return True

    def get_client_secret(self, key, request):
        return "client &secret" if key == "client" else "one"

    def get_access_token_secret(self, key, token, request):
        return "token secret\u00e9" if key == "client" else "two"

    def get_rsa_key(self, key, request):
        return public_key


class Handler(BaseHTTPRequestHandler):
    def verify_request(self):
        body = self.rfile.read(int(self.headers.get("Content-Length", 0))).decode()
        uri = f"http://{self.headers['Host']}{self.path}"
        endpoint = SignatureOnlyEndpoint(Validator())
        is_valid, _ = endpoint.validate_request(uri, self.command, body, dict(self.headers))
        self.send_response(200 if is_valid else 401)
        self.end_headers()

    do_GET = do_POST = verify_request


HTTPServer(("127.0.0.1", port), Handler).serve_forever()
