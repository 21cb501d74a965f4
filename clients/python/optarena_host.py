"""optarena starts this to read and run an existing Python file."""

from optarena.host.server import main

main()
