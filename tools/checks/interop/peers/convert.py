"""convert.py FROM TO: reads one value from stdin, and writes it to stdout in another notation."""

import json
import sys
from decimal import Decimal

import msgpack
import ubjson

NAMES = {"Decimal": Decimal, "ExtType": msgpack.ExtType, "Timestamp": msgpack.Timestamp}

READERS = {
    "json": json.loads,
    "python": lambda source: eval(source, NAMES),
    "msgpack": msgpack.unpackb,
    "msgpack-any-keys": lambda data: msgpack.unpackb(data, strict_map_key=False),
    "ubjson": ubjson.loadb,
}

WRITERS = {
    "json": lambda value: json.dumps(value).encode(),
    "python": lambda value: repr(value).encode(),
    "msgpack": msgpack.packb,
    "ubjson": ubjson.dumpb,
    "ubjson-counted": lambda value: ubjson.dumpb(value, container_count=True),
}

source, target = sys.argv[1:]
sys.stdout.buffer.write(WRITERS[target](READERS[source](sys.stdin.buffer.read())))
