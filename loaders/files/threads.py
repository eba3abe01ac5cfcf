"""Works on the blocks of a long log side by side. NumPy and Arrow let other threads run."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

Block = TypeVar("Block")
Result = TypeVar("Result")

_THREADS = 2  # more would wait for the one that cuts the blocks


def mapped(work: Callable[[Block], Result], blocks: Iterable[Block]) -> Iterator[Result]:
    """As `map`. A pool's own takes all the blocks into memory first."""
    with ThreadPoolExecutor(_THREADS) as pool:
        begun: deque[Future[Result]] = deque()
        for block in blocks:
            begun.append(pool.submit(work, block))
            if len(begun) > _THREADS:
                yield begun.popleft().result()
        while begun:
            yield begun.popleft().result()
