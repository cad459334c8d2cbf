"""Orbit-marker certificates, and the test that they are independent sets of the greatest size."""

import sys
from array import array
from collections.abc import Iterator
from functools import cached_property

from debruijn.maths import necklaces
from debruijn.maths.faults import Fault
from debruijn.maths.marker_lists import MarkerList

_SMALL_K = 19
"""Up to this length, Python alone is done before NumPy would have loaded."""
_BINARY_DIGITS = bytes.maketrans(b"\0\1", b"01")


class MarkerCertificate(MarkerList):
    @classmethod
    def including_zeros(cls, k: int, markers: "array[int]") -> "MarkerCertificate":
        return cls(k, necklaces.necklace_bound(k, 2) + 1, "0" * k, "1" * k, markers)

    @cached_property
    def selection(self) -> bytearray:
        """One byte for each word: 1 if a marker selects it. The constant word is not marked."""
        selected = bytearray(1 << self.k)
        periodic = necklaces.periodic_words(self.k)
        for marker in periodic.intersection(self.markers):
            for word in necklaces.orbit(marker, self.k)[:-1:2]:
                selected[word] = 1
        full = array("Q", [marker for marker in self.markers if marker not in periodic])
        for words in _second_rotations(full, self.k):
            for word in words:
                selected[word] = 1
        return selected

    def colouring(self) -> int:
        """Bit u is set if a selected word starts with u. Letters are swapped to include 0ᵏ."""
        if self.k > _SMALL_K:
            from debruijn.maths.marker_arrays import colouring

            return colouring(self)
        selected = self.selection if self.include[0] == "0" else self.selection[::-1]
        prefixes = _either(selected[0::2], selected[1::2]).to_bytes(len(selected) // 2, "little")
        return int(prefixes[::-1].translate(_BINARY_DIGITS), 2)

    def find_fault(self) -> Fault | None:
        if fault := self._header_fault() or self._marker_fault():
            return fault
        if self.k <= _SMALL_K and self._is_best_set():
            return None
        from debruijn.maths.marker_diagnosis import diagnose

        return diagnose(self)

    def _header_fault(self) -> Fault | None:
        constants = ("0" * self.k, "1" * self.k)
        size = necklaces.necklace_bound(self.k, 2) + 1
        for field, word in (("include", self.include), ("exclude", self.exclude)):
            if word not in constants:
                cause = f"{field}={word} is not a constant word of length k={self.k}"
                return Fault(cause, self.header_line)
        if self.include == self.exclude:
            return Fault("include and exclude name the same word", self.header_line)
        if self.target_size != size:
            cause = f"target_size={self.target_size}, but a certificate for k={self.k} has {size}"
            return Fault(cause + " words", self.header_line)
        return None

    def _marker_fault(self) -> Fault | None:
        ones = (1 << self.k) - 1
        for marker in (min(self.markers, default=1), max(self.markers, default=1)):
            if not 0 < marker < ones:
                cause = (
                    f"needs more than k={self.k} bits" if marker > ones else "is a constant word"
                )
                return Fault(f"marker {marker} {cause}", self.line_of(self.markers.index(marker)))
        return None

    def _is_best_set(self) -> bool:
        """An orbit holds only so many independent words, so a full count leaves no orbit out."""
        selected, half, constant = self.selection, 1 << (self.k - 1), int(self.include, 2)
        prefixes = _either(selected[0::2], selected[1::2])
        return (
            len(self.markers) == necklaces.proper_orbit_count(self.k)
            and selected.count(1) + 1 == self.target_size
            and not (selected[constant ^ half] or selected[constant ^ 1])
            and not prefixes & _either(selected[:half], selected[half:])
        )


def _either(first: bytearray, second: bytearray) -> int:
    return int.from_bytes(first, "little") | int.from_bytes(second, "little")


def _second_rotations(words: "array[int]", k: int) -> Iterator["array[int]"]:
    """ρ⁰, ρ², … of all `words`, as lanes of one integer."""
    lanes = int.from_bytes(words, sys.byteorder)
    mask = int.from_bytes(array("Q", [(1 << k) - 1]) * len(words), sys.byteorder)
    for _ in range(k // 2):
        yield array("Q", lanes.to_bytes(8 * len(words), sys.byteorder))
        lanes = (lanes << 2 | lanes >> (k - 2)) & mask
