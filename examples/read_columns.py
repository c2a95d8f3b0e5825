#!/usr/bin/env python3
"""A reader for the Columns wire, version 1, as columns-spec.md describes it. Needs Python 3.9 and nothing else.

Import read_values, or run `python3 read_columns.py [FILE]` to print each value as one line of JSON, with
dates as ISO text, binary as base64, and NaN and the infinities as Python's json module spells them.
"""
import base64
import json
import math
import struct
import sys
from datetime import datetime, timedelta, timezone
from itertools import accumulate, islice
from pathlib import Path

MAX_DEPTH = 256  # Stays well inside Python's default recursion limit.
SAFE = 2**53
EPOCH = datetime(1970, 1, 1, tzinfo=timezone.utc)
CONSTANTS = (None, False, True, None)  # The last is undefined.
DATE, WHOLE_FLOAT, NUMBER, STRING, ITEM, FIRST_SHAPE = 4, 5, 6, 7, 8, 16  # The other kinds of a column's values.


class ColumnsError(ValueError):
    """The input is not valid Columns data, or is past a limit of this reader."""


def require(condition, problem):
    if not condition:
        raise ColumnsError(problem)


def entry(table, index, name):
    require(0 <= index < len(table), f"there is no {name} {index}")
    return table[index]


def text(raw):
    try:
        return raw.decode("utf-8")
    except UnicodeDecodeError:
        raise ColumnsError("a string is not valid UTF-8") from None


def unzigzag(value):
    return (value >> 1) ^ -(value & 1)


def integer(value):
    require(abs(value) < SAFE and value == int(value), f"expected an integer below 2^53, found {value}")
    return int(value)


def number(value):
    value = float(value)
    is_negative_zero = value == 0 and math.copysign(1, value) < 0
    return int(value) if value.is_integer() and abs(value) < SAFE and not is_negative_zero else value


def date(milliseconds):
    try:
        return EPOCH + timedelta(milliseconds=integer(milliseconds))
    except OverflowError:
        raise ColumnsError("a date is outside the years 1 to 9999 that datetime holds") from None


def decimal(digits, places, step=0):
    # Python divides two ints exactly, which can round differently from a division of two floats.
    low, high = struct.unpack("<II", struct.pack("<d", float(digits) / float(10**places)))
    return struct.unpack("<d", struct.pack("<II", (low + step) % 2**32, high))[0]


def deeper(depth):
    require(depth < MAX_DEPTH, f"values are nested more than {MAX_DEPTH} deep")
    return depth + 1


class Reader:
    """A position in some bytes, with the two tables that a block's items share."""

    def __init__(self, data):
        self.data, self.position = data, 0
        self.strings, self.key_lists = [], []

    def remaining(self):
        return len(self.data) - self.position

    def read(self, size):
        require(size <= self.remaining(), "the data is cut short")
        self.position += size
        return self.data[self.position - size:self.position]

    def byte(self):
        return self.read(1)[0]

    def float64(self):
        return struct.unpack("<d", self.read(8))[0]

    def varint(self, bits=53):
        groups = [self.byte()]
        while groups[-1] & 0x80:
            require(7 * len(groups) < bits, "a varint is too long")
            groups.append(self.byte())
        # Shifting each group into place would take quadratic time on a huge integer.
        value = int("".join(f"{group & 0x7F:07b}" for group in reversed(groups)), 2)
        require(value.bit_length() <= bits, "a varint is too large")
        return value

    def item(self, depth=0, allowed_types=range(8)):
        item_type, argument = divmod(self.byte(), 32)
        require(item_type in allowed_types, f"an item of type {item_type} is not allowed here")
        if argument == 31:
            argument += self.varint()
        if item_type == 0:
            self.strings.append(text(self.read(argument)))
            return self.strings[-1]
        if item_type == 1:
            return entry(self.strings, argument, "string")
        if item_type in (2, 3):
            return number(argument if item_type == 2 else -float(argument))
        if item_type == 7:
            return self.special_item(argument)
        depth = deeper(depth)
        if item_type == 4:
            return [self.item(depth) for _ in range(argument)]
        if item_type == 5:
            keys = [self.item(allowed_types=(0, 1)) for _ in range(argument)]
            self.key_lists.append(keys)
        else:
            keys = entry(self.key_lists, argument, "key list")
        return {key: self.item(depth) for key in keys}

    def special_item(self, argument):
        if argument < len(CONSTANTS):
            return CONSTANTS[argument]
        if argument == 4:
            return date(unzigzag(self.varint(bits=56)))
        if argument == 5:
            return float(unzigzag(self.varint(bits=56)))
        if argument == 6:
            return number(self.float64())
        if argument == 7:
            return self.read(self.varint())
        if argument == 8:
            return unzigzag(self.varint(bits=math.inf))
        require(16 <= argument <= 37, f"unknown item of type 7 with argument {argument}")
        return number(decimal(unzigzag(self.varint(bits=56)), places=argument - 15))

    def sequence(self, count, outer_coding=8):
        if count == 0:
            return []
        coding = self.byte()
        require(coding < outer_coding, f"a sequence cannot have coding {coding} here")
        if coding == 0:
            return [self.varint() for _ in range(count)]
        if coding == 1:
            return [self.varint()] * count
        if coding == 2:
            return [self.float64() for _ in range(count)]
        if coding == 3:
            values = []
            while len(values) < count:
                value, times = self.varint(), self.varint() + 1
                require(len(values) + times <= count, "a run passes the end of its sequence")
                values += [value] * times
            return values
        if coding == 4:
            return [unzigzag(value) for value in self.naturals(count, coding)]
        if coding == 5:
            return list(accumulate(self.sequence(count, coding)))
        if coding == 6:
            places = self.byte()
            require(places <= 22, "decimals have more than 22 places")
            all_digits, steps = self.sequence(count, coding), self.sequence(count, coding)
            return [decimal(integer(digits), places, integer(step)) for digits, step in zip(all_digits, steps)]
        patch_count = self.varint()
        require(patch_count <= count, "a sequence has more patches than numbers")
        positions, patches = self.naturals(patch_count, coding), self.sequence(patch_count, coding)
        values = self.sequence(count, coding)
        for position, patch in zip(positions, patches):
            require(position < count, "a patch is past the end of its sequence")
            values[position] = patch
        return values

    def naturals(self, count, outer_coding=8):
        """Read a sequence of counts or indexes. Any coding may hold them, even floats."""
        values = [integer(value) for value in self.sequence(count, outer_coding)]
        require(all(value >= 0 for value in values), "a count or an index is negative")
        return values


class Column:
    """A queue of values. Its parts are as long as its kinds say, so only the kinds can run out."""

    def __init__(self, body, size, shape_headers):
        kinds = body.naturals(size)
        require(all(kind <= ITEM or kind >= FIRST_SHAPE for kind in kinds), "a value has an unknown kind")
        headers = [entry(shape_headers, kind - FIRST_SHAPE, "shape") for kind in kinds if kind >= FIRST_SHAPE]
        self.kinds = iter(kinds)
        self.lengths = iter(body.naturals(headers.count(0)))
        self.numbers = iter(body.sequence(sum(kind in (DATE, WHOLE_FLOAT, NUMBER) for kind in kinds)))
        self.repeats = body.naturals(kinds.count(STRING))
        self.prefixes = body.naturals(self.repeats.count(0))
        self.items = iter([body.item(allowed_types=(0, 1, 2, 3, 7)) for _ in range(kinds.count(ITEM))])
        self.strings = None  # Set by read_text, since the text comes after the last column.

    def read_text(self, pieces):
        strings, new_strings, previous, prefixes = [], [], "", iter(self.prefixes)
        for repeat in self.repeats:
            if repeat:
                strings.append(entry(new_strings, repeat - 1, "earlier string"))
                continue
            prefix, piece = next(prefixes), next(pieces)
            require(prefix <= min(127, len(previous)) and previous[:prefix].isascii(), "a prefix is not valid")
            previous = previous[:prefix] + piece
            new_strings.append(previous)
            strings.append(previous)
        self.strings = iter(strings)

    def take(self, shapes, depth=0):
        kind = next(self.kinds, None)
        require(kind is not None, "a column has too few values")
        if kind < len(CONSTANTS):
            return CONSTANTS[kind]
        if kind in (DATE, WHOLE_FLOAT, NUMBER):
            return {DATE: date, WHOLE_FLOAT: float, NUMBER: number}[kind](next(self.numbers))
        if kind in (STRING, ITEM):
            return next(self.strings if kind == STRING else self.items)
        header, members = entry(shapes, kind - FIRST_SHAPE, "shape")
        depth = deeper(depth)
        if header == 0:
            return [members[0].take(shapes, depth) for _ in range(next(self.lengths))]
        if header % 2 == 0:
            return [column.take(shapes, depth) for column in members]
        return {key: column.take(shapes, depth) for key, column in members}


def read_columns(body, max_expansion):
    body_size = body.remaining()
    value_count, column_count, field_count, shape_count = (body.varint() for _ in range(4))
    require(value_count > 0 and column_count > 0, "a block has no values or no columns")
    require(max(column_count, field_count, shape_count) <= body_size, "a count is larger than the block")
    headers = [body.varint() for _ in range(shape_count)]
    member_counts = [header // 2 if header else 1 for header in headers]
    sizes = body.naturals(column_count)
    # A few bytes can claim many values, so this comes before any sequence of those sizes is read.
    expansion = sum(sizes) + sum(member_counts) - body_size
    require(expansion <= max_expansion, f"a block expands by {expansion} values, past the limit of {max_expansion}")
    field_columns = body.naturals(field_count)
    member_indexes = iter(body.naturals(sum(member_counts)))
    key_column, *columns = [Column(body, size, headers) for size in [field_count, *sizes]]

    *pieces, unended = text(body.read(body.remaining())).split("\0")
    new_string_count = sum(len(column.prefixes) for column in [key_column, *columns])
    require(len(pieces) == new_string_count and not unended, "the text does not have one piece for each new string")
    pieces = iter(pieces)
    for column in [key_column, *columns]:
        column.read_text(pieces)

    keys = [key_column.take(shapes=[]) for _ in range(field_count)]
    require(all(isinstance(key, str) for key in keys), "a key is not a string")
    fields = [(key, entry(columns, index, "column")) for key, index in zip(keys, field_columns)]
    shapes = []
    for header, member_count in zip(headers, member_counts):
        table, name = (fields, "field") if header % 2 else (columns, "column")
        shapes.append((header, [entry(table, index, name) for index in islice(member_indexes, member_count)]))

    values = [columns[0].take(shapes) for _ in range(value_count)]
    require(all(next(column.kinds, None) is None for column in columns), "a column has values left over")
    return values


def read_values(data: bytes, *, max_expansion=1_000_000):
    """Yield every value of every block, or raise ColumnsError. A block is checked in full before it yields.

    max_expansion limits how many more values and shape members than bytes each block may have.
    """
    stream = Reader(bytes(data))
    while stream.remaining():
        require(stream.byte() == 0xC1, "a block does not start with the signature c1")
        version, layout = divmod(stream.byte(), 16)
        require(version == 1, f"a block has version {version}, and this reader knows only version 1")
        require(layout in (0, 1), f"unknown layout {layout}")
        body = Reader(stream.read(stream.varint()))
        values = read_columns(body, max_expansion) if layout == 1 else [body.item()]
        require(not body.remaining(), "a block has bytes left over")
        yield from values


def jsonable(value):
    if isinstance(value, list):
        return [jsonable(item) for item in value]
    if isinstance(value, dict):
        return {key: jsonable(item) for key, item in value.items()}
    if isinstance(value, datetime):
        return value.isoformat(timespec="milliseconds").replace("+00:00", "Z")
    if isinstance(value, bytes):
        return base64.b64encode(value).decode("ascii")
    return value


def main(arguments):
    if len(arguments) > 1:
        sys.exit("usage: read_columns.py [FILE]")
    try:
        data = Path(arguments[0]).read_bytes() if arguments else sys.stdin.buffer.read()
        for value in read_values(data):
            print(json.dumps(jsonable(value), separators=(",", ":")))
    except (OSError, ValueError) as error:  # Python raises ValueError too, for an integer too long to print.
        sys.exit(f"read_columns: {error}")


if __name__ == "__main__":
    main(sys.argv[1:])
