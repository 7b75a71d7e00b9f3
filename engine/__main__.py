"""`python -m normgraph`, for when the command is not on the PATH."""

from .cli import main

main()
