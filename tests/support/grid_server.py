"""A file server on loopback for the network tests, with faults on demand."""
import hashlib
import http.server
import os
import re
import threading


class Handler(http.server.BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def log_message(self, *arguments):
        pass

    def answer(self, status, body=b"", headers=(), send=None):
        self.send_response(status)
        for header in (("Content-Length", len(body)), *headers):
            self.send_header(*header)
        self.end_headers()
        self.wfile.write(body[:send])

    def do_GET(self):
        server, name = self.server, self.path.lstrip("/")
        server.requests.append((name, self.headers["Range"]))
        fault = server.faults.pop(0) if server.faults else server.always
        data = server.files.get(name)
        if isinstance(fault, int) or data is None:
            return self.answer(fault if isinstance(fault, int) else 404, b"no")
        if fault == "redirect":
            return self.answer(302, headers=[("Location", self.path)])
        status, headers = 200, [(server.tag_header, hashlib.sha1(data).hexdigest())] if server.tag_header else []
        if self.headers["Range"] and fault != "no ranges":
            first, last = (int(number) for number in re.findall(r"\d+", self.headers["Range"]))
            first, last = first + (fault == "wrong range"), min(last, len(data) - 1)
            headers.append(("Content-Range", f"bytes {first}-{last}/{len(data)}"))
            status, data = 206, data[first:last + 1]
        self.close_connection = fault in ("drop", "stall")
        self.answer(status, data, headers, len(data) // 2 if fault == "drop" else 0 if fault == "stall" else None)
        if fault == "stall":
            server.stalled.set()
            self.rfile.read(1)  # until the client gives up


class Server(http.server.ThreadingHTTPServer):
    """`faults` apply to the next requests, one each, and `always` to the rest: a status, or a word of do_GET's."""

    def __init__(self):
        super().__init__(("127.0.0.1", 0), Handler)
        self.files, self.requests, self.faults, self.always, self.tag_header = {}, [], [], None, "ETag"
        self.stalled = threading.Event()
        self.url = f"http://127.0.0.1:{self.server_port}"
        # From here on, neither this process nor its children can reach the default endpoint.
        os.environ.update(PROJ_NETWORK_ENDPOINT=self.url, no_proxy="127.0.0.1")
        threading.Thread(target=self.serve_forever, daemon=True).start()

    def handle_error(self, request, client_address):
        """Clients hang up on purpose."""
