"""The optional [report] table of a case file: the title block and how to present the numbers."""

from typing import Any

from ...units.display import UNITS, System
from ...units.numbers import Language
from .errors import refusal
from .schema import entry, inputs


@inputs
class Revision:
    number: str = entry("Revision || Revisie")
    date: str = entry("Date || Datum", default="")
    description: str = entry("Description || Omschrijving", default="")
    author: str = entry("Author || Opsteller", default="")


@inputs
class Acceptance:
    check: str = entry("Key of the check || Sleutel van de toets")
    reason: str = entry("Reason || Reden")


@inputs
class Illustration:
    file: str = entry(
        "Picture || Afbeelding",
        help="A PNG, JPEG or SVG file beside the case file || Een PNG-, JPEG- of SVG-bestand naast het invoerbestand",
    )
    caption: str = entry("Caption || Onderschrift", default="")


@inputs
class Cover:
    title: str = entry("Title || Titel", default="")
    project: str = entry("Project || Project", default="")
    client: str = entry("Client || Opdrachtgever", default="")
    number: str = entry("Document number || Documentnummer", default="")
    author: str = entry("Prepared by || Opgesteld door", default="")
    checker: str = entry("Checked by || Gecontroleerd door", default="")
    date: str = entry("Date || Datum", default="")
    logo: str = entry(
        "Logo || Logo",
        default="",
        help="A PNG or JPEG file beside the case file || Een PNG- of JPEG-bestand naast het invoerbestand",
    )
    language: str = entry(
        "Language || Taal", default="nl", choices={"nl": "Dutch || Nederlands", "en": "English || Engels"}
    )
    units: str | None = entry(
        "Units || Eenheden",
        default=None,
        choices={
            "si": "SI (N, mm) || SI (N, mm)",
            "technical": "Technical (kgf, cm) || Technisch (kgf, cm)",
            "us": "US customary (kip, in) || Amerikaans (kip, in)",
            "both": "Both || Beide",
        },
    )
    revisions: list[Revision] = entry("Revisions || Revisies", default=[])
    introduction: str = entry("Introduction || Inleiding", default="")
    closing: str = entry("Closing remarks || Slotopmerkingen", default="")
    pictures: list[Illustration] = entry("Pictures || Afbeeldingen", default=[])
    accepted: list[Acceptance] = entry(
        "Accepted supplementary checks || Aanvaarde aanvullende toetsen",
        default=[],
        help="A supplementary check that fails, and why that is acceptable || "
        "Een aanvullende toets die niet voldoet, en waarom dat aanvaardbaar is",
    )


def presentation(
    cover: Cover | None, own: System, language: Any = None, units: Any = None
) -> tuple[Language, System, bool]:
    """The language, the unit system, and whether the other system follows each result.

    What is asked for goes first, then what the [report] table says, then Dutch and the method's `own` system.
    """
    language = language or (cover and cover.language) or "nl"
    units = units or (cover and cover.units)
    own = "written" if own == "si" else own
    if language not in ("nl", "en"):
        raise refusal("language", 'expected "nl" or "en" || verwacht is "nl" of "en"')
    if units and units not in (*UNITS, own):
        raise refusal("units", "expected one of {all} || verwacht is een van {all}", all=", ".join(UNITS))
    return language, units if units and units != "both" else own, units == "both"
