"""Gives cases to read_terse.py, a line of JSON each, and prints what it read in a notation that hides nothing."""
import json
import struct
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[4] / "examples"))
from read_terse import Model, TerseError, read_values


def describe(value):
    if isinstance(value, tuple):
        return " ".join(map(str, value))
    if isinstance(value, list):
        return [describe(item) for item in value]
    if isinstance(value, dict):
        return {f".{key}": describe(item) for key, item in value.items()}
    if isinstance(value, float):
        return "NaN" if value != value else f"float {struct.pack('>d', value).hex()}"
    if isinstance(value, bytes):
        return f"binary {value.hex()}"
    if isinstance(value, str):
        return f"string {value}"
    return f"integer {value}" if type(value) is int else value


def read(stream, models, options):
    values = read_values(stream, models, make_date=lambda time: ("date", time), undefined=("undefined",), **options)
    try:
        return describe(list(values))
    except TerseError:
        return "refused"


for line in sys.stdin.buffer:
    case = json.loads(line)
    try:
        models = [Model(bytes.fromhex(file)) for file in case["models"]]
    except TerseError:
        print('"refused"')
    else:
        print(json.dumps([read(bytes.fromhex(stream), models, case["options"]) for stream in case["streams"]]))
