"""A picture of a machine, drawn without a window or a graphics card."""

from __future__ import annotations

import struct
import zlib
from typing import Callable, Sequence

import numpy as np

from ...shapes.build import triangles
from ...solver.basics.spatial import Array
from ...solver.design import Design, Pose
from ...solver.parts.part import Part
from ...solver.parts.roles import GUARD

#: From the front, above and to one side, where the frame does not hide the container.
FRONT = (0.55, -0.70, -0.45)
_FINE = 2


def _spread(first: Array, last: Array) -> tuple[Array, Array]:
    """Every whole number from first to last, and which range each is from."""
    counts = np.maximum(last - first + 1, 0).astype(int)
    owner = np.repeat(np.arange(len(counts)), counts)
    return first[owner] + np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner], owner


def _nearest(corners: Array, normals: Array, width: int, height: int) -> tuple[Array, Array]:
    """For each pixel, the nearest triangle (−1 for none) and its depth."""
    xs, ys = (np.ascontiguousarray(corners[:, :, axis].T) for axis in (0, 1))
    top, bottom = np.ceil(ys.min(axis=0)).clip(0), np.floor(ys.max(axis=0)).clip(None, height - 1)
    y, triangle = _spread(top, bottom)
    x0, y0 = xs[:, triangle], ys[:, triangle]
    with np.errstate(all="ignore"):
        along = (y - y0) / (y0[[1, 2, 0]] - y0)
        cuts = x0 + along * (x0[[1, 2, 0]] - x0)
    crossed = (along >= 0) & (along <= 1)
    left, right = (
        np.where(crossed, cuts, width).min(axis=0),
        np.where(crossed, cuts, -1).max(axis=0),
    )
    x, row = _spread(np.ceil(left).clip(0), np.floor(right).clip(None, width - 1))
    slope = -normals[:, :2] / normals[:, 2:]
    level = corners[:, 0, 2] - (slope * corners[:, 0, :2]).sum(axis=1)
    depth = (level[triangle] + slope[triangle, 1] * y)[row] + slope[triangle, 0][row] * x
    pixel, triangle = ((y * width)[row] + x).astype(int), triangle[row]
    shown, far = np.full(width * height, -1), np.zeros(width * height)
    # Of repeated indices one is assigned. Those that are nearer than it then try again.
    while len(pixel):
        shown[pixel], far[pixel] = triangle, depth
        nearer = np.flatnonzero(depth < far.take(pixel))
        pixel, triangle, depth = pixel.take(nearer), triangle.take(nearer), depth.take(nearer)
    return shown.reshape(height, width), far.reshape(height, width)


def _png(pixels: Array) -> bytes:
    def chunk(body: bytes) -> bytes:
        return struct.pack(">I", len(body) - 4) + body + struct.pack(">I", zlib.crc32(body))

    height, width, _ = pixels.shape
    rows = np.pad(pixels.reshape(height, -1), ((0, 0), (1, 0)))
    header = b"IHDR" + struct.pack(">IIBBBBB", width, height, 8, 2, 0, 0, 0)
    body = (header, b"IDAT" + zlib.compress(rows.tobytes()), b"IEND")
    return b"\x89PNG\r\n\x1a\n" + b"".join(map(chunk, body))


def looking(towards: Sequence[float]) -> Array:
    """Rows that point to the right, down and ahead."""
    ahead = np.array(towards) / np.linalg.norm(towards)
    right = np.cross(ahead, (0, 0, 1))
    right /= np.linalg.norm(right)
    return np.array([right, np.cross(ahead, right), ahead])


def extent(points: Array) -> Array:
    """The least and the greatest corner."""
    each = np.ascontiguousarray(points.reshape(-1, 3).T)
    return np.array([each.min(axis=1), each.max(axis=1)])


def hides(triangles: Array, spot: Array, view: Array) -> bool:
    """Whether any of them lies between a spot and the viewer."""
    x, y, depth = view @ (triangles.reshape(-1, 3) - spot).T
    x, y, depth = (each.reshape(-1, 3).T for each in (x, y, depth))
    turns = np.array([x[i - 1] * y[i] - x[i] * y[i - 1] for i in (2, 0, 1)])
    covering = np.abs(np.sign(turns).sum(axis=0)) == 3
    shares = turns[:, covering] / turns[:, covering].sum(axis=0)
    return bool(((shares * depth[:, covering]).sum(axis=0) < 0).any())


def meshes_of(parts: Sequence[Part], pose: Pose) -> list[Array]:
    """Each part's triangles, in the machine's axes."""
    pieces: list[list[Array]] = [[] for _ in parts]
    for i, solid, where in pose.solids(parts):
        pieces[i].append(triangles(solid) @ where[:3, :3].T + where[:3, 3])
    return [np.concatenate(each) for each in pieces]


def render(
    meshes: Sequence[Array],
    colours: Sequence[Sequence[float]],
    view: Array,
    size: tuple[int, int],
    window: Array | None = None,
) -> bytes:
    """As PNG, on white. `window` is the least and greatest corner shown, in the view's axes."""
    width, height = (_FINE * side for side in size)
    corners = (np.concatenate(meshes).reshape(-1, 3) @ view.T).reshape(-1, 3, 3)
    owner = np.repeat(np.arange(len(meshes)), [len(mesh) for mesh in meshes])
    low, high = extent(corners)
    if window is not None:
        low, high = np.maximum(low, window[0]), np.minimum(high, window[1])
    scale = 0.96 * min(width / (high - low)[0], height / (high - low)[1])
    corners = (corners - (low + high) / 2) * scale + (width / 2, height / 2, 0)
    xs, ys = (np.ascontiguousarray(corners[:, :, axis].T) for axis in (0, 1))
    seen = (xs.max(axis=0) >= 0) & (xs.min(axis=0) <= width)
    seen &= (ys.max(axis=0) >= 0) & (ys.min(axis=0) <= height)
    # The furthest first, which spares `_nearest` most of its tries.
    seen = np.flatnonzero(seen)[np.argsort(-corners[seen, 0, 2])]
    corners, owner = corners[seen], owner[seen]
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    normals /= np.linalg.norm(normals, axis=1, keepdims=True) + 1e-30
    facing = normals[:, 2] < -1e-4
    normals, owner = normals[facing], owner[facing]
    shown, depth = _nearest(corners[facing], normals, width, height)

    light = 0.5 + 0.5 * np.clip(normals @ (-0.3, -0.55, -0.78), 0, 1)
    paints = np.array([colour[:3] for colour in colours])[owner] * light[:, None]
    # Three channels of 16 bits in one number, so that a pixel is looked up and summed at once.
    packed = (255 * np.vstack([paints, (1, 1, 1)])).astype(np.int64) @ (1, 1 << 16, 1 << 32)
    image = packed[shown]
    part, normal = np.append(owner, -1), np.vstack([normals, (0, 0, 1)])
    edge = np.zeros(shown.shape, dtype=bool)
    for axis in (0, 1):
        beside = np.roll(shown, 1, axis)
        changes = np.flatnonzero(shown != beside)
        here, there = shown.take(changes), beside.take(changes)
        bent = np.einsum("ij,ij->i", normal[here], normal[there]) < 0.8
        stepped = np.abs(depth.take(changes) - depth.take(changes - (width, 1)[axis])) > 14
        edge.put(changes[(part[here] != part[there]) | bent | stepped], True)
    edge[0] = edge[:, 0] = False
    image[edge] = (image[edge] >> 2) & 0x3F003F003F
    summed = np.sum([image[i::_FINE, j::_FINE] for i in range(_FINE) for j in range(_FINE)], axis=0)
    channels = [((summed >> shift) & 0xFFFF) // _FINE**2 for shift in (0, 16, 32)]
    return _png(np.stack(channels, axis=2).astype(np.uint8))


def picture(
    design: Design,
    shaft_angle: float,
    colour: Callable[[Part], Sequence[float]],
    towards: Sequence[float] = FRONT,
    size: tuple[int, int] = (640, 460),
    guard: bool = True,
) -> bytes:
    """With its `guard` open, or else left out."""
    parts = [part for part in design.parts if guard or part.group != GUARD]
    meshes = meshes_of(parts, design.pose(shaft_angle, 1.0))
    return render(meshes, list(map(colour, parts)), looking(towards), size)
