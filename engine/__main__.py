"""`python -m normgraph`, for where the scripts folder is not on PATH."""

from .cli import main

main()
