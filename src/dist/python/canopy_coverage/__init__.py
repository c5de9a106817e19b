"""Canopy with its own Java. The package offers the command `canopy`, and no Python API."""
