"""What the source's calculation finds for one connection."""

from ... import Quantity, Text, Value, label_of
from ...sheet.structs import struct
from .parts import Connection
from .stiffness import Shape
from .stresses import Forces, Heel
from .stringer import Web


@struct
class Response:
    """A connection under the given load. `sigma_J_t` is the stress in the lower extension, if there is one."""

    M: Quantity
    alpha_h: Value
    sigma_im: Quantity
    sigma_b: Quantity
    P_t: Quantity
    sigma_J_t: Quantity | None


@struct
class Limit:
    """The response scaled by `eta`."""

    eta: Value
    M_e: Quantity
    alpha_h_e: Value
    sigma_b_e: Quantity
    P_t_e: Quantity
    sigma_J_t_e: Quantity | None


@struct
class Outcome:
    """The fields of the last three stand in the order of their tables' columns."""

    connection: Connection
    index: str
    shape: Shape
    forces: Forces
    heel: Heel
    extensions: list[Quantity]
    loaded: Response
    at_limit: Limit
    web: Web

    @property
    def name(self) -> Text:
        return label_of(self.connection)

    @property
    def row_title(self) -> Text:
        return Text("{index}{name}", index=self.index and f"{self.index}. ", name=self.name)
