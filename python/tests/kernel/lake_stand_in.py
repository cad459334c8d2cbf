"""A stand-in for `lake`. It is not Lake and checks nothing.

It records how it was called, and replies with the text that a test left beside it.
"""

import json
import sys
from pathlib import Path

folder, arguments = Path(sys.argv[1]), sys.argv[2:]
sources = sorted(path.as_posix() for path in Path().rglob("*.lean"))
with (folder / "calls").open("a") as calls:
    print(json.dumps({"arguments": arguments, "sources": sources}), file=calls)
status, reply = json.loads((folder / "replies").read_text())[arguments[0]]
sys.stdout.buffer.write(reply.encode())
sys.exit(status)
