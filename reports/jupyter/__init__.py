"""Importing this in Jupyter adds the magics %%calc and %report, and %%render and %%tex as handcalcs has them."""

import sys

from .decorator import handcalc
from .magics import load_ipython_extension
from .options import set_option

if "IPython" in sys.modules and (_shell := sys.modules["IPython"].get_ipython()):
    load_ipython_extension(_shell)

__all__ = ["handcalc", "load_ipython_extension", "set_option"]
