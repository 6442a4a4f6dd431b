"""The optional [report] table of a case file: the title block and how to present the numbers."""

from .schema import entry, inputs


@inputs
class Revision:
    number: str = entry("Revision || Revisie")
    date: str = entry("Date || Datum", default="")
    description: str = entry("Description || Omschrijving", default="")
    author: str = entry("Author || Opsteller", default="")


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
            "both": "Both || Beide",
        },
    )
    revisions: list[Revision] = entry("Revisions || Revisies", default=[])
