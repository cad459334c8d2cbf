"""A set as plain words, for programs that know nothing of colourings."""

from collections.abc import Iterator

import numpy as np

from debruijn.maths.colourings import ColouringCertificate


def write_words(certificate: ColouringCertificate) -> Iterator[str]:
    """One word to a line: digits, or a tuple of numbers where there are over ten letters."""
    k, q, words = certificate.k, certificate.q, certificate.words()
    for start in range(0, len(words), 1 << 14):
        letters = np.stack(np.unravel_index(words[start : start + (1 << 14)], (q,) * k), axis=1)
        if q > 10:
            yield "".join(f"{tuple(word)}\n" for word in letters.tolist())
        else:
            rows = np.full((len(letters), k + 1), ord("\n"), np.uint8)
            rows[:, :k] = letters + ord("0")
            yield rows.tobytes().decode()
