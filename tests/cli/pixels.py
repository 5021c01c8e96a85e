"""pixels.py FILE X,Y... prints pixels of an 8-bit RGB or RGBA PNG, as rrggbbaa."""
import struct
import sys
import zlib


def predict(kind: int, left: int, up: int, corner: int) -> int:
    if kind == 4:
        return min((left, up, corner), key=lambda value: abs(left + up - corner - value))
    return (0, left, up, (left + up) // 2)[kind]


def read_rows(file: bytes, count: int) -> tuple[list[bytearray], int]:
    width, _, _, color_type = struct.unpack(">IIBB", file[16:26])
    step = {2: 3, 6: 4}[color_type]
    packed, at = b"", 8
    while at < len(file):
        size, name = struct.unpack(">I4s", file[at:at + 8])
        packed += file[at + 8:at + 8 + size] if name == b"IDAT" else b""
        at += size + 12
    raw, stride = zlib.decompress(packed), width * step + 1
    rows = [bytearray(step + width * step)]
    for y in range(count):
        kind, above = raw[y * stride], rows[-1]
        row = bytearray(step) + raw[y * stride + 1:(y + 1) * stride]
        for i in range(step, len(row) if kind else 0):
            row[i] = (row[i] + predict(kind, row[i - step], above[i], above[i - step])) % 256
        rows.append(row)
    return [row[step:] for row in rows[1:]], step


def main() -> None:
    points = [tuple(map(int, word.split(","))) for word in sys.argv[2:]]
    with open(sys.argv[1], "rb") as file:
        rows, step = read_rows(file.read(), max(y for _, y in points) + 1)
    print(*((rows[y][x * step:(x + 1) * step].hex() + "ff")[:8] for x, y in points))


main()
