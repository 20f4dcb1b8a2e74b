"""`python -m sigmacert` is the command line."""

import os
import signal
import sys

from . import _native

if __name__ == "__main__":
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    os._exit(_native.run(sys.argv[1:]))
