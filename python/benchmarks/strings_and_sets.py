"""The paper's verification protocol on strings and sets, sharing no code with the package.

It is the baseline for `verify`, and the tests' second opinion. Usage: `strings_and_sets.py FILE`.
"""

import sys


def rotations(word: str) -> list[str]:
    return list(dict.fromkeys(word[i:] + word[:i] for i in range(len(word))))


def read(text: str) -> tuple[dict[str, str], list[str]]:
    """The header's fields and the markers as words, from a file in the paper's exact format."""
    header, *lines = text.splitlines()
    fields = dict(field.split("=") for field in header.split()[2:])
    numbers = [token for line in lines if not line.startswith("#") for token in line.split()]
    return fields, [f"{int(number):b}".zfill(int(fields["k"])) for number in numbers]


def selected_words(text: str) -> set[str] | None:
    """The independent set that the certificate describes, or `None` if it is wrong."""
    fields, markers = read(text)
    k = int(fields["k"])
    if {fields["include"], fields["exclude"]} != {"0" * k, "1" * k}:
        return None
    selected, orbits, covered = {fields["include"]}, set(), 2
    for marker in markers:
        orbit = rotations(marker)
        if len(marker) != k or len(orbit) == 1 or min(orbit) in orbits:
            return None
        orbits.add(min(orbit))
        covered += len(orbit)
        selected.update(orbit[:-1:2])
    if covered != 2**k or len(selected) != int(fields["target_size"]):
        return None
    for word in selected:
        for successor in (word[1:] + "0", word[1:] + "1"):
            if successor != word and successor in selected:
                return None
    return selected


if __name__ == "__main__":
    # Plain `open`, so that the baseline does not pay for importing pathlib.
    with open(sys.argv[1], encoding="ascii") as stream:  # noqa: PTH123
        sys.exit(0 if selected_words(stream.read()) else 1)
