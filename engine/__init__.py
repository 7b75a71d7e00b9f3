"""Check designs against SNiP/GOST norms."""
