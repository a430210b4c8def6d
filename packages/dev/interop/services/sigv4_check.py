"""Prints the signature that botocore computes for the request on stdin."""
import json
import re
import sys

from botocore.auth import SigV4Auth
from botocore.awsrequest import AWSRequest
from botocore.credentials import Credentials

received = json.load(sys.stdin)
headers = received["headers"]
names = re.search(r"SignedHeaders=([^,]+)", headers["authorization"])[1].split(";")
request = AWSRequest(
    method=received["method"],
    url="http://" + headers["host"] + received["url"],
    headers={name: headers[name] for name in names},
    data=received["text"].encode(),
)
request.context["timestamp"] = headers["x-amz-date"]
signer = SigV4Auth(Credentials("id", "secret"), "execute-api", "eu-west-1")
print(signer.signature(signer.string_to_sign(request, signer.canonical_request(request)), request))
