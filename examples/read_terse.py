#!/usr/bin/env python3
"""Reads Terse, version 1, as docs/terse-spec.md describes it. Needs Python 3.9 and nothing else.

    from read_terse import Model, read_values
    model = Model(Path("app.bjm").read_bytes())
    for value in read_values(data, [model]):
        print(value)

Or run `python3 read_terse.py [--model FILE]... [FILE...]` to print each message as one line of JSON, with dates as ISO
text, binary as base64, and NaN and the infinities as Python's json module spells them.

The input is held in memory and must not be compressed. Values may nest 200 deep. Unless read_values is told otherwise,
undefined is read as None and dates must lie in the years 1 to 9999. Python may refuse to print an integer of more than
4,300 digits. Messages have no checksum, so one whose bytes were changed may read as another value.
"""
import argparse
import base64
import json
import math
import os
import struct
import sys
import zlib
from bisect import bisect_right
from collections import namedtuple
from datetime import datetime, timedelta, timezone
from functools import cached_property
from itertools import accumulate
from pathlib import Path

__all__ = ["Model", "TerseError", "read_values"]

MAX_ITEMS = 1_000_000
MAX_MODEL_SIZE = 256 * 1024
MAX_DEPTH = 200  # A level takes four of the 1,000 calls that Python allows by default.
SAFE = 2**53
EPOCH = datetime(1970, 1, 1, tzinfo=timezone.utc)
UNDEFINED = object()
CONSTANTS = (None, False, True, UNDEFINED)
ESCAPE, END, MATCH, FIRST_BYTE = range(4)  # Tokens.
TOKEN_COUNT = FIRST_BYTE + 256
ECHO, WORD, NUMBER = range(3)  # The parts of a template.
QUOTIENT, ROUNDED_QUOTIENT, FLOAT32, FLOAT64, DATE, BIGINT, WHOLE_FLOAT = range(7)  # The units of a range.

Constant = namedtuple("Constant", "value")
Copy = namedtuple("Copy", "source")
Range = namedtuple("Range", "unit divisor slack source base step count")
Template = namedtuple("Template", "parts end")
Code = namedtuple("Code", "alphabets")
Text = namedtuple("Text", "start")
Array = namedtuple("Array", "base count")
Shape = namedtuple("Shape", "fields")
Object = namedtuple("Object", "base count")

Part = namedtuple("Part", "before type place groups")
Group = namedtuple("Group", "before width least radix")
Place = namedtuple("Place", "fields keys others items choices table guide guided")

# A date, a bigint or a whole float, while it must still be told from a number.
Typed = namedtuple("Typed", "unit integer")


class TerseError(ValueError):
    """The input is not valid Terse, needs a model that is not at hand, or is past a limit of this reader."""

    offset = None  # For a message: where in the data it starts.
    wanted_model = None  # For a missing model: its id.


def require(condition, problem):
    if not condition:
        raise TerseError(problem)


def entry(items, index, name):
    require(index < len(items), f"there is no {name} {index}")
    return items[index]


def table_at(tables, index):
    return tables[index] if index < len(tables) else None


def are_distinct(items):
    return len(set(items)) == len(items)


def utf8(raw):
    try:
        return raw.decode("utf-8")
    except UnicodeDecodeError:
        raise TerseError("a string is not valid UTF-8") from None


def utf16_length(string):
    return len(string) if string.isascii() else len(string.encode("utf-16-le")) // 2


def number(value):
    """An int for a float that is whole."""
    is_negative_zero = value == 0 and math.copysign(1, value) < 0
    return int(value) if value.is_integer() and abs(value) < SAFE and not is_negative_zero else value


def float32(bits):
    return number(struct.unpack(">f", struct.pack(">I", bits))[0])


def float64(bits):
    return number(struct.unpack(">d", struct.pack(">Q", bits))[0])


def float32_bits(value):
    try:
        return struct.unpack(">I", struct.pack(">f", value))[0]
    except OverflowError:
        return 0x7F800000 if value > 0 else 0xFF800000


def float64_bits(value):
    return struct.unpack(">Q", struct.pack(">d", value))[0]


def to_datetime(milliseconds):
    try:
        return EPOCH + timedelta(milliseconds=milliseconds)
    except OverflowError:
        raise TerseError("a date is outside the years 1 to 9999 that datetime holds") from None


# The last of the starts is the total.
Table = namedtuple("Table", "symbols starts")


def table_of(weights, symbols=None):
    """Shares 32768 among some symbols, by the cubes of their weights."""
    require(all(weights), "a table has a weight of 0")
    sums = [0, *accumulate(weight**3 for weight in weights)]
    starts = [index + before * (32768 - len(weights)) // sums[-1] for index, before in enumerate(sums)]
    return Table(symbols or range(len(weights)), starts)


PLAIN = table_of([84, 74, 74, 39, 212, 117, 84, 58, 74, 70, 46, 54, 134, 134, 93, 93, 79, 74, 58])
COUNTS = table_of([230] * 4 + [200] * 6 + [120] * 6 + [55] * 48)
STRAY = table_of([5, 2])


class Context:
    """Predicts a token of text. `nexts` has the context after each of its tokens."""

    def __init__(self, parent):
        self.parent, self.table, self.nexts = parent, None, {}

    @cached_property
    def rest(self):
        """What an escape leaves of the parent's table."""
        symbols, starts = self.parent.table
        left = [index for index, token in enumerate(symbols) if token not in self.nexts]
        widths = (starts[index + 1] - starts[index] for index in left)
        return Table([symbols[index] for index in left], [0, *accumulate(widths)])

    def after(self, token):
        context = self
        while token not in context.nexts:
            context = context.parent
        return context.nexts[token]


class RangeDecoder:
    def __init__(self, body):
        self.body, self.taken = body, 3
        self.range, self.code = 2**24, int.from_bytes(body[:3].ljust(3, b"\0"), "big")

    def next_byte(self):
        self.taken += 1
        if self.taken <= len(self.body):
            return self.body[self.taken - 1]
        require(self.taken <= len(self.body) + 4, "the body ends before its value does")
        return 0

    def narrow(self, low, width):
        self.code -= low
        self.range = width
        while self.range <= 2**22:
            self.code = self.code * 256 + self.next_byte()
            self.range *= 256

    def symbol(self, table):
        unit = self.range // table.starts[-1]
        target = self.code // unit
        require(target < table.starts[-1], "the body spells no symbol")
        index = bisect_right(table.starts, target) - 1
        start, end = table.starts[index], table.starts[index + 1]
        self.narrow(unit * start, unit * (end - start))
        return table.symbols[index]

    def case(self, n):
        if n == 1:
            return 0
        unit = self.range // n
        value = self.code // unit
        require(value < n, "the body spells a number that is out of range")
        self.narrow(unit * value, unit)
        return value

    def uniform(self, n):
        if n <= 65536:
            return self.case(n)
        low = self.case(4096)
        value = low + 4096 * self.uniform((n + 4095) // 4096)
        require(value < n, "the body spells a number that is out of range")
        return value

    def count(self, table):
        size_class = self.symbol(table)
        if size_class < 4:
            return size_class
        size = 2 ** (size_class // 2 - 1)
        return (2 + size_class % 2) * size + self.uniform(size)

    def guided(self, first, base):
        symbol = self.symbol(first) if first else 0
        return symbol or self.symbol(base)

    def token(self, context):
        token = self.symbol(context.table)
        while token == ESCAPE:
            require(context.parent, "the body spells no token")
            token, context = self.symbol(context.rest), context.parent
        return token, context.nexts[token]

    def signed(self, size):
        return -size if self.case(2) else size

    def integer(self):
        length = self.case(54)
        if length == 0:
            return 0
        return self.signed(2 ** (length - 1) + self.uniform(2 ** (length - 1)))

    def binary(self):
        return bytes(self.case(256) for _ in range(self.count(COUNTS)))

    def pick(self, items, name):
        require(items, f"there is no {name} to pick")
        return items[self.uniform(len(items))]

    def finish(self):
        require(not any(self.body[self.taken - 2:]), "the body goes on after its value")


class ByteReader:
    def __init__(self, data):
        self.data, self.position = data, 0

    def is_at_end(self):
        return self.position == len(self.data)

    def read(self, size):
        require(self.position + size <= len(self.data), "the data is cut short")
        self.position += size
        return self.data[self.position - size:self.position]

    def byte(self):
        return self.read(1)[0]

    def varint(self, most=SAFE - 1):
        value = 0
        for shift in range(0, 70, 7):
            byte = self.byte()
            value |= (byte & 0x7F) << shift
            if byte < 0x80:
                require(value <= most, "a number is too large for its field")
                return value
        raise TerseError("a varint is longer than 10 bytes")

    def positive(self, most=SAFE):
        return self.varint(most - 1) + 1

    def signed(self):
        value = self.varint()
        return (value >> 1) ^ -(value & 1)

    def list_of(self, read_item, least=0, most=SAFE):
        count = self.varint(most)
        require(count >= least, "a list is empty")
        return [read_item() for _ in range(count)]

    def full_table(self, size):
        return table_of(self.read(size))

    def partial_table(self, size):
        more = self.varint()
        if more == 0:
            return None
        symbols, weights = [0], [self.byte()]
        for _ in range(more):
            symbols.append(symbols[-1] + self.positive())
            weights.append(self.byte())
        require(symbols[-1] < size, "a table has an unknown symbol")
        return table_of(weights, symbols)

    def contexts(self):
        """Gives the root and the starts."""
        start_count, root = self.varint(most=len(self.data)), Context(parent=None)
        announced = []
        self.context(root, range(TOKEN_COUNT), dict.fromkeys(range(TOKEN_COUNT), root), announced)
        require(len(root.table.symbols) == TOKEN_COUNT, "the root lacks a token")
        starts = [Context(root.nexts[END]) for _ in range(start_count)]
        announced += starts
        for context in announced:  # It grows meanwhile.
            self.context(context, context.parent.table.symbols, context.parent.nexts, announced)
        return root, [root.nexts[END], *starts]

    def context(self, context, parent_tokens, parent_nexts, announced):
        more, picked = self.varint(), 0
        tokens, weights = [ESCAPE], [self.byte()]
        for _ in range(more):
            skipped, is_new = divmod(self.varint(), 2)
            picked += 1 + skipped
            token = entry(parent_tokens, picked, "token")
            context.nexts[token] = Context(parent_nexts[token]) if is_new else parent_nexts[token]
            if is_new:
                announced.append(context.nexts[token])
            tokens.append(token)
            weights.append(self.byte())
        context.table = table_of(weights, tokens)


class PlaceReader:
    """Reads the places of a model file, which refer to its strings and to each other."""

    def __init__(self, file, strings, start_count, place_count):
        self.file, self.strings, self.start_count, self.place_count = file, strings, start_count, place_count

    def string(self):
        return entry(self.strings, self.file.varint(), "string")

    def link(self):
        return self.file.varint(most=self.place_count)

    def place(self):
        file = self.file
        fields = file.list_of(lambda: (self.string(), self.link()))
        require(are_distinct([key for key, _ in fields]), "a place has a key twice")
        keys, others, items = self.link(), self.link(), file.list_of(self.link, least=1)
        choices = file.list_of(lambda: self.choice(fields), most=8191)
        table, guide = file.full_table(len(choices) + 1), self.link()
        guided = file.list_of(lambda: file.partial_table(len(choices) + 1), most=8193)
        require(guide or not guided, "a place has guided tables but no guide")
        return Place(dict(fields), keys, others, items, choices, table, guide, guided)

    def choice(self, fields):
        file = self.file
        kind = file.varint(most=8)
        if kind == 0:
            return Constant(self.constant())
        if kind == 1:
            source = self.link()
            require(source, "a copy has no source")
            return Copy(source)
        if kind == 2:
            choice = Range(*self.scale(), self.link(), file.signed(), file.positive(), file.positive())
            require(choice.step * choice.count <= 2**52, "a range is too wide")
            return choice
        if kind == 3:
            parts = file.list_of(self.part, most=32)
            echoes = {part.place for part in parts if part.type == ECHO}
            require(echoes.isdisjoint([0, *slots_of(parts)]), "a template echoes place 0 or its own slot")
            return Template(parts, self.string())
        if kind == 4:
            alphabets = file.list_of(self.string, most=255)
            require(all(each and each.isascii() and are_distinct(each) for each in alphabets), "an alphabet is not valid")
            return Code(alphabets)
        if kind == 5:
            return Text(file.varint(most=self.start_count))
        if kind == 7:
            indexes = file.list_of(file.varint)
            require(are_distinct(indexes), "a shape has a field twice")
            return Shape([entry(fields, index, "field") for index in indexes])
        return (Array if kind == 6 else Object)(file.varint(most=2**31), file.positive(most=2**31))

    def scale(self):
        unit = self.file.varint(most=WHOLE_FLOAT)
        code = self.file.varint(most=2**52) if unit <= ROUNDED_QUOTIENT else 0
        slack = self.file.varint(most=255) if unit == QUOTIENT else 0
        return unit, float(10**code if code <= 22 else code - 22), slack

    def constant(self):
        constant_type = self.file.varint(most=6)
        if constant_type < 4:
            return CONSTANTS[constant_type]
        if constant_type == 4:
            return self.string()
        if constant_type == 5:
            return self.file.signed()
        (value,) = struct.unpack("<d", self.file.read(8))
        require(value != 0 and not math.isnan(value), "a float constant is a zero or NaN")
        return number(value)

    def part(self):
        before, part_type, place = self.string(), self.file.varint(most=2), self.link()
        groups = self.file.list_of(self.group, least=1, most=8) if part_type == NUMBER else None
        return Part(before, part_type, place, groups)

    def group(self):
        file = self.file
        return Group(self.string(), file.varint(most=15), file.varint(most=2**31), file.positive(most=2**52))


def slots_of(parts):
    return [part.place for part in parts if part.type != ECHO]


def blank_place(keys):
    return Place(fields={}, keys=keys, others=0, items=[0], choices=[], table=table_of([1]), guide=0, guided=[])


class Model:
    """The content of a model file. Its `id` is five hexadecimal digits."""

    def __init__(self, data: bytes, *, max_size=MAX_MODEL_SIZE):
        require(len(data) <= max_size, f"the model is larger than {max_size} bytes")
        file = ByteReader(bytes(data))
        require(file.read(4) == b"\xc1BJM", "this is no Terse model")
        version = file.byte()
        require(version == 1, f"the model has version {version}, and this reader knows only version 1")
        checksum = int.from_bytes(file.read(4), "little")
        require(checksum == zlib.crc32(file.data[file.position:]), "the model is damaged: its checksum is wrong")
        self.data, self.id = file.data, f"{checksum % 0xFFFF0:05x}"

        strings = file.list_of(lambda: utf8(file.read(file.varint())))
        self.root, self.starts = file.contexts()
        self.lengths, self.distances = file.full_table(64), file.full_table(64)

        reader = PlaceReader(file, strings, start_count=len(self.starts) - 1, place_count=file.varint())
        self.places = [blank_place(keys=reader.link()), *(reader.place() for _ in range(reader.place_count))]
        require(file.is_at_end(), "the model has bytes left over")
        self.check_slots()
        self.shapes = [choice for place in self.places for choice in place.choices if isinstance(choice, Shape)]
        self.first_fields = {key: link for place in reversed(self.places) for key, link in place.fields.items()}

    def check_slots(self):
        slots = [
            [slot for choice in place.choices if isinstance(choice, Template) for slot in slots_of(choice.parts)]
            for place in self.places
        ]
        require(not any(slots[slot] for own in slots for slot in own), "a slot has a template with a slot")


class BuiltInModel:
    id, shapes, first_fields = "fffff", [], {}
    root = Context(parent=None)
    root.table = table_of([1, 200, 200] + [60] * 32 + [100] * 95 + [60] * 129)
    root.nexts = dict.fromkeys(range(1, TOKEN_COUNT), root)
    starts = [root]
    lengths, distances = COUNTS, table_of([200] * 32 + [100] * 32)
    places = [blank_place(keys=0)]


def origin_of(memory, choice):
    """Where a range starts from, given the memory of its source."""
    require(isinstance(memory, (int, float)) and math.isfinite(memory), "a range starts from no finite number")
    if choice.unit == FLOAT32:
        return float32_bits(memory)
    if choice.unit == FLOAT64:
        return float64_bits(memory) >> 12
    origin = memory if isinstance(memory, int) and choice.divisor == 1 else memory * choice.divisor + 0.5
    require(abs(origin) <= 2**52, "a range starts from a number that is too large")
    return math.floor(origin)


def spell_groups(value, groups):
    pieces = []
    for index, group in reversed(list(enumerate(groups))):
        value, taken = divmod(value, group.radix) if index else (0, value)
        pieces.append(group.before + str(taken + group.least).zfill(group.width))
    return "".join(reversed(pieces))


class Message:
    """The state of reading one body. A `depth` of None means a key or a slot, where no array or object may stand."""

    def __init__(self, model, body, max_weight, make_date, undefined):
        self.model, self.coder, self.weight_left = model, RangeDecoder(body), max_weight
        self.make_date, self.undefined = make_date, undefined
        self.marks, self.memories, self.history, self.key_lists = {}, {}, bytearray(), []
        self.stray = None

    def read(self):
        value = self.item(1 if len(self.model.places) > 1 else 0, depth=0)
        self.coder.finish()
        return value

    def check_room(self, weight):
        require(weight <= self.weight_left, "the message makes more than max_items allows")

    def weigh(self, weight):
        self.check_room(weight)
        self.weight_left -= weight

    def item(self, link, depth):
        """A value, as the caller gets it."""
        value = self.value(link, depth)
        if isinstance(value, Typed):
            return {DATE: self.make_date, BIGINT: int, WHOLE_FLOAT: float}[value.unit](value.integer)
        return self.undefined if value is UNDEFINED else value

    def value(self, link, depth):
        self.weigh(16)
        place = self.model.places[link]
        symbol = self.symbol_at(link, place)
        value = self.chosen(place, place.choices[symbol - 1], depth) if symbol else self.plain(place, depth)
        if isinstance(value, str):
            self.weigh(utf16_length(value))
        if type(value) in (str, int, float):
            self.memories[link] = value
        elif isinstance(value, Typed):
            if abs(value.integer) < SAFE:
                self.memories[link] = value.integer
            elif abs(value.integer) < 2**64:
                self.memories[link] = str(value.integer)
            else:
                self.memories[link] = None
        return value

    def symbol_at(self, link, place):
        if link == self.stray and self.coder.symbol(STRAY) == 0:
            symbol = 0
        else:
            symbol = self.coder.guided(table_at(place.guided, self.marks.get(place.guide, 0)), place.table)
        self.marks[link] = symbol + 1
        if link and symbol == 0:
            self.stray = link
        elif link == self.stray:
            self.stray = None
        return symbol

    def memory(self, link):
        memory = self.memories.get(link)
        require(memory is not None, "a value refers to a place that remembers nothing")
        return memory

    def chosen(self, place, choice, depth):
        if isinstance(choice, Constant):
            return choice.value
        if isinstance(choice, Copy):
            return self.memory(choice.source)
        if isinstance(choice, Range):
            return self.in_range(choice)
        if isinstance(choice, Template):
            return self.template(choice)
        if isinstance(choice, Code):
            return "".join(alphabet[self.coder.case(len(alphabet))] for alphabet in choice.alphabets)
        if isinstance(choice, Text):
            return self.text(choice.start)
        if isinstance(choice, Shape):
            return self.object(self.known(choice.fields), depth)
        size = choice.base + self.coder.uniform(choice.count)
        if isinstance(choice, Array):
            return self.array(place, size, depth)
        return self.object(self.fields_for(place, self.spelled_keys(place, size, depth)), depth)

    def plain(self, place, depth):
        coder = self.coder
        symbol = coder.symbol(PLAIN)
        if symbol < 4:
            return CONSTANTS[symbol]
        if symbol == 4:
            return coder.case(160) - 32
        if symbol == 5:
            return coder.integer()
        if symbol == 6:
            places = 1 + coder.case(22)
            return number(coder.integer() / float(10**places))
        if symbol == 7:
            return float32(coder.uniform(2**32))
        if symbol == 8:
            return float64(coder.uniform(2**32) << 32 | coder.uniform(2**32))
        if symbol == 9:
            return self.typed(DATE, coder.integer())
        if symbol == 10:
            digits = "".join(f"{coder.case(16):x}" for _ in range(2 * coder.count(COUNTS)))
            return self.typed(BIGINT, coder.signed(int(digits or "0", 16)))
        if symbol == 11:
            self.weigh(48)
            return coder.binary()
        if symbol == 12:
            raw = coder.binary()
            self.history += raw
            return utf8(raw)
        if symbol == 13:
            return self.text(start=0)
        if symbol == 14:
            return self.array(place, coder.count(COUNTS), depth)
        if symbol == 15:
            return self.object(self.fields_for(place, self.spelled_keys(place, coder.count(COUNTS), depth)), depth)
        if symbol == 16:
            return self.object(self.known(self.fields_for(place, coder.pick(self.key_lists, "key list"))), depth)
        if symbol == 17:
            shape = coder.pick(self.model.shapes, "shape")
            return self.object(self.known([(key, place.fields.get(key, link)) for key, link in shape.fields]), depth)
        return self.typed(WHOLE_FLOAT, coder.integer())

    def typed(self, unit, integer):
        require(unit != DATE or abs(integer) <= 864 * 10**13, "a date is out of range")
        if unit != BIGINT:
            self.weigh(16)
        return Typed(unit, integer)

    def in_range(self, choice):
        unit = choice.unit
        origin = origin_of(self.memory(choice.source), choice) if choice.source else 0
        integer = origin + choice.base + choice.step * self.coder.uniform(choice.count)
        bits = {FLOAT32: 32, FLOAT64: 52}.get(unit)
        require(0 <= integer < 2**bits if bits else abs(integer) < SAFE, "a number is out of range")
        if unit == QUOTIENT:
            miss = self.coder.uniform(2 * choice.slack + 1) - choice.slack
            return float64((float64_bits(integer / choice.divisor) + miss) % 2**64)
        if unit == ROUNDED_QUOTIENT:
            return float32(float32_bits(integer / choice.divisor))
        if unit == FLOAT32:
            return float32(integer)
        if unit == FLOAT64:
            return float64(integer << 12 | self.coder.uniform(4096))
        return self.typed(unit, integer)

    def template(self, choice):
        string = ""
        for part in choice.parts:
            string += part.before + self.piece(part)
            self.check_room(len(string))
        return string + choice.end

    def piece(self, part):
        if part.type == ECHO:
            self.weigh(16)
            memory = self.memory(part.place)
            require(type(memory) in (str, int), "an echo is neither a string nor a whole number")
            return str(memory)
        value = self.value(part.place, depth=None)
        if part.type == WORD:
            require(isinstance(value, str), "a word is not a string")
            return value
        require(type(value) is int and 0 <= value <= 2**52, "a template's number is not a whole one from 0 to 2^52")
        return spell_groups(value, part.groups)

    def text(self, start):
        model, coder, history = self.model, self.coder, self.history
        first, context = len(history), model.starts[start]
        while True:
            token, context = coder.token(context)
            if token == END:
                return utf8(history[first:])
            if token == MATCH:
                length = 4 + coder.count(model.lengths)
                distance = 1 + coder.count(model.distances)
                require(distance <= len(history), "a match starts before the message's text")
                self.check_room(length // 3)
                source = history[-distance:len(history) - distance + length]
                history += (source * (length // len(source) + 1))[:length]  # A match that overlaps itself repeats.
                context = model.root
                for byte in history[-4:]:
                    context = context.after(FIRST_BYTE + byte)
            else:
                history.append(token - FIRST_BYTE)
            self.check_room((len(history) - first) // 3)  # Three bytes make at least one UTF-16 unit.

    def array(self, place, size, depth):
        depth, last, result = deeper(depth), len(place.items) - 1, []
        for index in range(size):
            result.append(self.item(place.items[min(index, last)], depth))
        return result

    def object(self, fields, depth):
        depth, result = deeper(depth), {}
        for key, link in fields:
            result[key] = self.item(link, depth)
        return result

    def known(self, fields):
        """Weighs keys that were not read as values."""
        self.weigh(sum(16 + utf16_length(key) for key, _ in fields))
        return fields

    def spelled_keys(self, place, size, depth):
        deeper(depth)
        keys = [self.value(place.keys, depth=None) for _ in range(size)]
        require(all(isinstance(key, str) for key in keys), "a key is not a string")
        if keys:
            self.key_lists.append(keys)
        return keys

    def fields_for(self, place, keys):
        return [(key, self.place_under(place, key)) for key in keys]

    def place_under(self, place, key):
        if key in place.fields:
            return place.fields[key]
        if place.others:
            return place.others
        return self.model.first_fields.get(key, 0)


def deeper(depth):
    require(depth is not None, "a key or a part of a template is an array or an object")
    require(depth < MAX_DEPTH, f"values are nested more than {MAX_DEPTH} deep")
    return depth + 1


def models_by_id(models):
    by_id = {BuiltInModel.id: BuiltInModel}
    for model in models:
        require(by_id.setdefault(model.id, model).data == model.data, f"two models have the id {model.id}")
    return by_id


def next_body(stream, models):
    header = int.from_bytes(stream.read(3), "big")
    model_id, size = f"{header >> 4:05x}", header & 15
    if model_id not in models:
        error = TerseError(f"it needs the model {model_id}, and those at hand are {', '.join(models)}")
        error.wanted_model = model_id
        raise error
    return models[model_id], stream.read(size + stream.varint() if size == 15 else size)


def read_values(data: bytes, models=(), *, max_items=MAX_ITEMS, make_date=to_datetime, undefined=None):
    """Yield the value of every message, or raise TerseError after those before the fault.

    The built-in model is always at hand. max_items limits how many more values and keys than bytes a message may have,
    with 16 characters counted as one. make_date gets each date's milliseconds since 1970.
    """
    stream, models = ByteReader(bytes(data)), models_by_id(models)
    while not stream.is_at_end():
        offset = stream.position
        try:
            model, body = next_body(stream, models)
            max_weight = 16 * (max_items + stream.position - offset)
            value = Message(model, body, max_weight, make_date, undefined).read()
        except TerseError as error:
            error.offset, error.args = offset, (f"the message at byte {offset}: {error}",)
            raise
        yield value


def jsonable(value):
    if isinstance(value, datetime):
        return value.isoformat(timespec="milliseconds").replace("+00:00", "Z")
    return base64.b64encode(value).decode("ascii")


def print_values(data, models):
    try:
        for value in read_values(data, models):
            print(json.dumps(value, separators=(",", ":"), default=jsonable))
    finally:
        sys.stdout.flush()


def main():
    parser = argparse.ArgumentParser(description="Prints each Terse message as one line of JSON.")
    parser.add_argument("--model", action="append", default=[], metavar="FILE", help="a model file; may be repeated")
    parser.add_argument("files", nargs="*", default=["-"], metavar="FILE", help="messages, end to end; - is stdin")
    arguments, models = parser.parse_args(), []
    try:
        for file in arguments.model:
            models.append(Model(Path(file).read_bytes()))
        for file in arguments.files:
            print_values(sys.stdin.buffer.read() if file == "-" else Path(file).read_bytes(), models)
    except BrokenPipeError:
        # The reader has all that it wants. Python would complain of its unwritten buffer at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except OSError as error:
        sys.exit(f"read_terse: {error}")
    except ValueError as error:  # Python raises it too, for an integer too long to print.
        sys.exit(f"read_terse: {error}" if file == "-" else f"read_terse: {file}: {error}")


if __name__ == "__main__":
    main()
