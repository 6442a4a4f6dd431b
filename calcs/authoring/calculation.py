"""The decorator that makes a plain function a calculation."""

import functools
import inspect
from collections.abc import Callable
from typing import Any, Generic, ParamSpec, TypeVar

from ..evaluation.evaluate import enter
from ..rewriting.instrument import instrument
from ..sheet.schema import fields_of
from ..sheet.sheet import Recorder, Sheet, active_recorder, recording
from ..sheet.variants import call_on_arrays
from .plain_method import plain_method

P = ParamSpec("P")
R = TypeVar("R")


class Calculation(Generic[P, R]):
    """Called inside a run it adds its lines to that run's sheet; called alone it just computes."""

    def __init__(self, function: Callable[P, R]) -> None:
        functools.update_wrapper(self, function)
        self.function = function

    @functools.cached_property
    def _instrumented(self) -> Callable[..., R]:
        return instrument(self.function)

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> R:
        run = active_recorder()
        if run is None:
            return call_on_arrays(self._alone, (args, kwargs))
        return self._within(run, args, kwargs)

    def sheet(self, *args: P.args, **kwargs: P.kwargs) -> Sheet:
        """Runs with these arguments as the inputs. The sheet goes into a report, or shows in a notebook."""
        arguments = inspect.signature(self.function).bind(*args, **kwargs).arguments
        method = plain_method(self, values=arguments)
        return method.run(method.inputs(**{name: field.default for name, field in fields_of(method.inputs).items()}))

    def _repr_html_(self) -> str | None:
        parameters = inspect.signature(self.function).parameters.values()
        is_complete = all(parameter.default is not parameter.empty for parameter in parameters)
        return self.sheet()._repr_html_() if is_complete else None  # pyright: ignore[reportCallIssue]

    def _alone(self, arguments: Any) -> R:
        with recording(Sheet(), is_read=False) as run:
            return self._within(run, *arguments)

    def _within(self, run: Recorder, args: Any, kwargs: Any) -> R:
        run.calls.append(self.function.__name__)
        conditions, start = len(run.conditions), len(run.sheet.blocks)
        try:
            returned = self._instrumented(*args, **kwargs)
            self._account_for(run, returned, run.conditions[conditions:], start)
            return returned
        finally:
            run.calls.pop()
            del run.conditions[conditions:]

    def _account_for(self, run: Recorder, returned: Any, conditions: list[Any], start: int) -> None:
        """A returned formula waits for the caller to name it; the outermost call has no caller."""
        parts = returned if isinstance(returned, tuple | list) else (returned,)
        for position, part in enumerate(parts, 1):
            step = run.origin(part)
            if step is None:
                continue
            if step.symbol:
                if any(block is step for block in reversed(run.sheet.blocks[start:])):
                    run.returned.add(step)
            elif len(run.calls) > 1:
                step.uses = (*step.uses, *conditions)
            else:
                name = self.function.__name__ + (f"_{position}" if len(parts) > 1 else "")
                run.named[name] = enter(run, step, name)


def calculation(function: Callable[P, R]) -> Calculation[P, R]:
    """Marks a function whose lines are formulas. It takes numbers, quantities or arrays of them."""
    return Calculation(function)
