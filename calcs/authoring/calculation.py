"""The decorator that makes a plain function a calculation."""

import functools
import inspect
from collections.abc import Callable
from typing import Any, Generic, ParamSpec, TypeVar

from ..evaluation.arrays.vector import is_data, without_vectors
from ..evaluation.calls.helpers import within
from ..rewriting.kept import instrumented
from ..sheet.sheet import Sheet, active_recorder, recording
from ..sheet.variants import call_on_arrays
from .arguments import defaults_of
from .plain_method import plain_method

P = ParamSpec("P")
R = TypeVar("R")


class Calculation(Generic[P, R]):
    """Called inside a run it adds its lines to that run's sheet; called alone it just computes."""

    is_calculation = True

    def __init__(self, function: Callable[P, R]) -> None:
        functools.update_wrapper(self, function)
        self.function = function

    @functools.cached_property
    def _instrumented(self) -> Callable[..., R]:
        return instrumented(self.function)

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> R:
        run = active_recorder()
        if run is not None:
            return within(run, self.function.__name__, self._instrumented, args, kwargs)
        # An array is one value per variant, unless the parameter's own default shows that it is a vector.
        bound = self._signature.bind(*args, **kwargs)
        vectors = {name: bound.arguments.pop(name) for name in self._vectors if name in bound.arguments}
        return call_on_arrays(lambda arguments: self._alone(arguments | vectors), bound.arguments)

    @functools.cached_property
    def _signature(self) -> inspect.Signature:
        return inspect.signature(self.function)

    @functools.cached_property
    def _vectors(self) -> list[str]:
        defaults = {name: parameter.default for name, parameter in self._signature.parameters.items()}
        return [name for name, default in defaults.items() if is_data(default) or isinstance(default, list | tuple)]

    def sheet(self, *args: P.args, **kwargs: P.kwargs) -> Sheet:
        """Runs with these arguments as the inputs. The sheet goes into a report, or shows in a notebook."""
        arguments = inspect.signature(self.function).bind(*args, **kwargs).arguments
        method = plain_method(self, values=arguments)
        return method.run(defaults_of(method.inputs))

    def _repr_html_(self) -> str | None:
        parameters = inspect.signature(self.function).parameters.values()
        is_complete = all(parameter.default is not parameter.empty for parameter in parameters)
        return self.sheet()._repr_html_() if is_complete else None  # pyright: ignore[reportCallIssue]

    def _alone(self, arguments: dict[str, Any]) -> R:
        bound = inspect.BoundArguments(self._signature, arguments)  # pyright: ignore[reportArgumentType]
        with recording(Sheet(), is_read=False):
            return without_vectors(self(*bound.args, **bound.kwargs))


def calculation(function: Callable[P, R]) -> Calculation[P, R]:
    """Marks a function whose lines are formulas. It takes numbers, quantities or arrays of them."""
    return Calculation(function)
