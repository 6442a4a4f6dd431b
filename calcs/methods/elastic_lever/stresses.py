"""The stresses in the lever, which the source leaves out."""

from ... import Quantity, Text, calculation, check, step, warn
from .._short import Short
from . import prose
from .state import Beam, about, headline_for

_ELASTIC_STRAIN = 0.005


@calculation
def check_stresses(beam: Beam, name: Text, moments: list[Quantity], forces: list[Quantity]) -> None:
    """The moments and shear forces are those among which the largest in size is found."""
    lever = beam.lever
    # Largest bending stress || Grootste buigspanning
    sigma = step(max(abs(M) for M in moments) / beam.W, "kgf/cm2", "bending_stress")
    if lever.bending_strength is None:
        headline_for(name, "Bending stress, not checked || Buigspanning, niet getoetst", sigma)
        _warn_of_strain(name, sigma, beam.E)
    else:
        check(sigma <= lever.bending_strength, "bending", text=about("Bending || Buiging", name), supplementary=True)
    # Largest shear stress || Grootste schuifspanning
    tau = step(3 * max(abs(V) for V in forces) / (2 * lever.width * lever.thickness), "kgf/cm2", "shear_stress")
    if lever.shear_strength is not None:
        check(tau <= lever.shear_strength, "shear", text=about("Shear || Afschuiving", name), supplementary=True)


def _warn_of_strain(name: Text, sigma: Quantity, E: Quantity) -> None:
    strain = sigma / E
    warn(prose.LARGE_STRAIN, when=strain.m_as("") > _ELASTIC_STRAIN, name=name, strain=Short(strain, "%"))
