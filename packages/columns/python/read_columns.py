#!/usr/bin/env python3
"""Reads Columns, version 1: plain, or as an archive of gzip members or zstd frames. Needs Python 3.9.

    from read_columns import read_file
    for value in read_file("log.bjc.zst"):
        print(value)

Or run `python3 read_columns.py [FILE...]` to print each value as one line of JSON, with dates as ISO text, binary as
base64, and NaN and the infinities as Python's json module spells them.

zstd needs Python 3.14, the zstandard module or the zstd program. Values may nest 256 deep, and dates must lie in the
years 1 to 9999. Undefined is read as None.
"""
import base64
import io
import json
import math
import os
import shutil
import struct
import subprocess
import sys
import tempfile
import zlib
from datetime import datetime, timedelta, timezone
from functools import partial
from itertools import accumulate, islice

__all__ = ["ColumnsError", "read_file", "read_values"]

MAX_EXPANSION = 1_000_000
MAX_DEPTH = 256  # Stays well inside Python's default recursion limit.
SAFE = 2**53
EPOCH = datetime(1970, 1, 1, tzinfo=timezone.utc)
CONSTANTS = (None, False, True, None)  # The last is undefined.
DATE, WHOLE_FLOAT, NUMBER, STRING, ITEM, FIRST_SHAPE = 4, 5, 6, 7, 8, 16  # The other kinds of a column's values.

CHUNK_SIZE = 2**16
MAX_RUN_IN_MEMORY = 2**25  # A larger run waits for its checksum in a temporary file.
GZIP_MAGIC, ZSTD_MAGIC = b"\x1f\x8b", b"\x28\xb5\x2f\xfd"


class ColumnsError(ValueError):
    """The input is not valid Columns data, or is past a limit of this reader."""

    offset = None  # For a damaged run of an archive: where in the file it starts.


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

    def has(self, size):
        return size <= self.remaining()

    def read(self, size):
        require(self.has(size), "the data is cut short")
        self.position += size
        return self.data[self.position - size:self.position]

    def byte(self):
        return self.read(1)[0]

    def float64(self):
        return struct.unpack("<d", self.read(8))[0]

    def varint(self, bits=53):
        groups = [self.byte()]
        if groups[0] < 0x80:
            return groups[0]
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


class Stream(Reader):
    """A Reader that fetches a chunk only when it needs it, and forgets what it has read."""

    def __init__(self, chunks):
        super().__init__(b"")
        self.chunks, self.forgotten = chunks, 0

    def offset(self):
        return self.forgotten + self.position

    def has(self, size):
        missing = size - self.remaining()
        if missing <= 0:
            return True
        parts = [self.data[self.position:]]
        for chunk in self.chunks:
            parts.append(chunk)
            missing -= len(chunk)
            if missing <= 0:
                break
        self.data, self.position, self.forgotten = b"".join(parts), 0, self.offset()
        return missing <= 0

    def peek(self, size):
        """The next bytes, or fewer at the end."""
        self.has(size)
        return self.data[self.position:self.position + size]

    def read_some(self):
        self.has(1)
        return self.read(max(1, min(self.remaining(), CHUNK_SIZE)))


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


def read_blocks(stream, max_expansion):
    while stream.has(1):
        require(stream.byte() == 0xC1, "a block does not start with the signature c1")
        version, layout = divmod(stream.byte(), 16)
        require(version == 1, f"a block has version {version}, and this reader knows only version 1")
        require(layout in (0, 1), f"unknown layout {layout}")
        body = Reader(stream.read(stream.varint()))
        values = read_columns(body, max_expansion) if layout == 1 else [body.item()]
        require(not body.remaining(), "a block has bytes left over")
        yield from values


def chunks_of(file):
    # Where there is read1, it does not wait for a pipe to fill a whole chunk.
    return iter(partial(getattr(file, "read1", file.read), CHUNK_SIZE), b"")


def unpack_gzip_member(stream, output):
    inflater = zlib.decompressobj(wbits=31)
    try:
        while not inflater.eof:
            output.write(inflater.decompress(stream.read_some()))
    except zlib.error as error:
        raise ColumnsError(str(error)) from None
    stream.position -= len(inflater.unused_data)


def is_skippable_frame(magic):
    return magic[1:] == b"\x2a\x4d\x18" and magic[0] >> 4 == 5


def zstd_frame_parts(stream):
    """Yield the bytes of one frame, whose end is found by the headers that RFC 8878 describes."""
    start = stream.read(5)
    require(start[:4] == ZSTD_MAGIC, "it is no zstd frame")
    flags = start[4]
    is_one_segment, has_checksum = flags >> 5 & 1, flags >> 2 & 1
    window_bytes, dictionary_bytes = 1 - is_one_segment, (0, 1, 2, 4)[flags & 3]
    size_bytes = (is_one_segment, 2, 4, 8)[flags >> 6]
    yield start + stream.read(window_bytes + dictionary_bytes + size_bytes)
    is_last = False
    while not is_last:
        header = stream.read(3)
        bits = int.from_bytes(header, "little")
        is_last, is_one_repeated_byte = bits & 1, bits >> 1 & 3 == 1
        yield header + stream.read(1 if is_one_repeated_byte else bits >> 3)
    yield stream.read(4 * has_checksum)


def unpack_zstd_frame(decompress, stream, output):
    if is_skippable_frame(stream.peek(4)):
        stream.read(int.from_bytes(stream.read(8)[4:], "little"))
    else:
        decompress(b"".join(zstd_frame_parts(stream)), output)


def decompress_by_module(module, frame, output):
    try:
        with module.open(io.BytesIO(frame), "rb") as content:
            shutil.copyfileobj(content, output)
    except (module.ZstdError, EOFError) as error:
        raise ColumnsError(str(error)) from None


def decompress_by_program(program, frame, output):
    result = subprocess.run([program, "-dcq"], input=frame, stdout=output, stderr=subprocess.PIPE)
    require(result.returncode == 0, result.stderr.decode(errors="replace").strip() or "the zstd program failed")


def find_zstd():
    """A function that writes the content of a frame to a file, or raises ColumnsError."""
    try:
        from compression import zstd
        return partial(decompress_by_module, zstd)
    except ImportError:
        pass
    try:
        import zstandard
        return partial(decompress_by_module, zstandard)
    except ImportError:
        pass
    program = shutil.which("zstd")
    require(program, "reading zstd needs Python 3.14, the zstandard module (pip install zstandard) or the zstd program")
    return partial(decompress_by_program, program)


def checked_runs(stream, unpack_run):
    """Yield the content of each run in chunks, and none of it before the whole run has passed its check."""
    while stream.has(1):
        offset = stream.offset()
        with tempfile.SpooledTemporaryFile(MAX_RUN_IN_MEMORY) as run:
            try:
                unpack_run(stream, run)
            except ColumnsError as cause:
                error = ColumnsError(f"the run at byte {offset} is damaged: {cause}")
                error.offset = offset
                raise error from None
            run.seek(0)
            yield from chunks_of(run)


def read_stream(file, max_expansion):
    stream = Stream(chunks_of(file))
    magic = stream.peek(4)
    if magic.startswith(GZIP_MAGIC):
        stream = Stream(checked_runs(stream, unpack_gzip_member))
    elif magic == ZSTD_MAGIC or is_skippable_frame(magic):
        stream = Stream(checked_runs(stream, partial(unpack_zstd_frame, find_zstd())))
    yield from read_blocks(stream, max_expansion)


def read_values(data: bytes, *, max_expansion=MAX_EXPANSION):
    """Yield every value, or raise ColumnsError after those before the fault. Compression is told by the first bytes.

    No value of a damaged run or a malformed block is given. max_expansion limits how many more values and shape members
    than bytes each block may have.
    """
    return read_stream(io.BytesIO(bytes(data)), max_expansion)


def read_file(file, *, max_expansion=MAX_EXPANSION):
    """Like read_values, for a path or an open binary file, of which it holds one run at a time."""
    if hasattr(file, "read"):
        yield from read_stream(file, max_expansion)
    else:
        with open(file, "rb") as opened:
            yield from read_stream(opened, max_expansion)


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


def print_values(file):
    try:
        for value in read_file(sys.stdin.buffer if file == "-" else file):
            print(json.dumps(jsonable(value), separators=(",", ":")))
    finally:
        sys.stdout.flush()


def main(arguments):
    if any(argument.startswith("-") and argument != "-" for argument in arguments):
        print("usage: read_columns.py [FILE...]", file=sys.stderr)
        sys.exit(0 if arguments[0] in ("-h", "--help") else 2)
    for file in arguments or ["-"]:
        try:
            print_values(file)
        except BrokenPipeError:
            # The reader has all that it wants. Python would complain of its unwritten buffer at exit.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return
        except OSError as error:
            sys.exit(f"read_columns: {error}")
        except ValueError as error:  # Python raises it too, for an integer too long to print.
            sys.exit(f"read_columns: {error}" if file == "-" else f"read_columns: {file}: {error}")


if __name__ == "__main__":
    main(sys.argv[1:])
