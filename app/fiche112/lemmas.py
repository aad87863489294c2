"""simplemma's dictionaries, which a starting server has another process read and pack.

Reading them takes a second of one core, and as dictionaries they take 80 MB; packed, a fifth.
"""

import gc
import marshal
import os
import subprocess
import sys
from bisect import bisect_right
from collections.abc import Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from typing import Protocol

_BLOCK = 32

Blocks = tuple[list[str], list[str]]
"""The first word of each block, and the blocks: sorted lines of a word, a tab and its lemma."""


class Lemmas(Protocol):
    def get(self, word: str, /) -> str | None: ...


class Packed:
    def __init__(self, blocks: Blocks) -> None:
        self._firsts, self._blocks = blocks

    def get(self, word: str, /) -> str | None:
        block = self._blocks[bisect_right(self._firsts, word) - 1]
        _, found, rest = block.partition(f"\n{word}\t")
        return rest.partition("\n")[0] if found and "\t" not in word else None


_readers: list["subprocess.Popen[bytes]"] = []
_packed: dict[str, Packed] = {}


def lemmas(lang: str) -> Lemmas:
    """Each word's lemma; none for a language that simplemma lacks."""
    if _readers:
        with suppress(EOFError, ValueError):
            read = marshal.loads(_readers.pop().communicate()[0])
            _packed.update((name, Packed(blocks)) for name, blocks in read.items())
    return _packed.get(lang) or _dictionary(lang)


@contextmanager
def reading_ahead(languages: Iterable[str]) -> Iterator[None]:
    """Until the block ends. If the process fails, `lemmas` reads a dictionary itself."""
    command = (sys.executable, "-P", "-m", __name__, *languages)
    with ExitStack() as stack:
        with suppress(OSError):
            reader = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
            _readers.append(stack.enter_context(reader))
            stack.callback(reader.kill)
            stack.callback(_readers.clear)
        yield


def _dictionary(lang: str) -> Mapping[str, str]:
    from simplemma.strategies import DEFAULT_DICTIONARY_FACTORY

    try:
        return DEFAULT_DICTIONARY_FACTORY.get_dictionary(lang)
    except ValueError:
        return {}


def pack(lang: str) -> Blocks:
    dictionary = _dictionary(lang)
    words = sorted(dictionary)
    lines = [f"\n{word}\t{dictionary[word]}" for word in words]
    blocks = ["".join(lines[at : at + _BLOCK]) for at in range(0, len(lines), _BLOCK)]
    return words[::_BLOCK], blocks or [""]


if __name__ == "__main__":
    gc.disable()
    sys.stdout.buffer.write(marshal.dumps({lang: pack(lang) for lang in sys.argv[1:]}))
    sys.stdout.buffer.flush()
    # Taking the dictionaries apart again would only keep the server waiting.
    os._exit(0)
