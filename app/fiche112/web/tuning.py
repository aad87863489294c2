"""Set the interpreter up for many short requests beside a director's long one."""

import ctypes
import platform
import sys

_SWITCH_SECONDS = 0.0005
_M_ARENA_MAX = -8


def tune() -> None:
    """For the whole process, so only a server does this, and before it starts any thread."""
    # A request gives up the interpreter at each read and write, some twenty times when it saves.
    # By default a thread that builds a search robot then keeps it for 5 ms each time.
    sys.setswitchinterval(_SWITCH_SECONDS)
    if sys.platform == "linux" and platform.libc_ver()[0] == "glibc":
        # Otherwise each thread keeps for itself the megabytes that a draft's page once took.
        ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)
