"""What stands beside the verdict."""

import re

import pytest

from rekennota.calcs import Method, Q, Text, calculation, check, entry, inputs, note, warn
from rekennota.calcs.sheet.records import Caution
from rekennota.reports import render_report
from rekennota.reports.appearance.style import Style
from rekennota.reports.document.verdict import check_title, verdict_phrase, verdict_tone
from rekennota.reports.text.terminal import conclusion_text
from support import run_example
from support.pages import both_engines, page_texts, shown_text
from support.plain import run_lines


@inputs
class Loads:
    own: list[float] = entry("Own", symbol="a")
    added: list[float] = entry("Added", symbol="b", default=[])


@calculation
def loads(case):
    for place, a in enumerate(case.own):
        check(a <= 1, f"own{place}", text=f"own{place}")
    for place, b in enumerate(case.added):
        check(b <= 1, f"added{place}", text=f"added{place}", supplementary=True)
    note("not checked", "Fatigue || Vermoeiing")
    warn(Text("Mind the gap"))


def sheet_of(own, added=(), accepted=()):
    method = Method(name="m", title="M", source="A book", caveat="No standard was read.", inputs=Loads, calculate=loads)
    sheet = method.run(Loads(own=list(own), added=list(added)))
    for place in accepted:
        sheet.checks[f"added{place}"].accepted = "The pipe is never empty"
    return sheet


@pytest.mark.parametrize(
    ("own", "added", "accepted", "tone", "verdict"),
    [
        ([2, 2, 2], [], [], "bad", "Aan geen van de 3 toetsen wordt voldaan."),
        ([2], [2], [], "bad", "Aan geen van beide toetsen wordt voldaan."),
        ([0.5], [2], [], "bad", "Aan 1 van de 2 toetsen wordt niet voldaan."),
        ([0.5], [0.5], [0], "good", "Aan beide toetsen wordt voldaan."),
        ([0.5], [2], [0], "caution", "Aan alle toetsen wordt voldaan, op één aanvaarde aanvullende toets na."),
        ([0.5], [2, 2], [0, 1], "caution", "Aan alle toetsen wordt voldaan, op 2 aanvaarde aanvullende toetsen na."),
        ([0.5], [2, 2], [0], "bad", "Aan 2 van de 3 toetsen wordt niet voldaan. Eén overschrijding is aanvaard."),
    ],
)
def test_the_verdict_counts_in_proper_dutch(own, added, accepted, tone, verdict):
    sheet = sheet_of(own, added, accepted)
    assert (verdict_phrase(sheet, Style.of(sheet)).plain("nl"), verdict_tone(sheet)) == (verdict, tone)


@both_engines
def test_sixty_checks_push_nothing_that_matters_off_the_first_page(engine):
    sheet = sheet_of([0.5] * 60, [0.5, 1.5, 1.2], [2])
    first = page_texts(render_report(sheet, engine=engine, language="en"))[0]
    in_order = (
        r"2 of the 63 checks are not met.*source: 60 of 60 met.*checks: 1 of 3 met.*added2 \(utilisation 1.20\). "
        r"Reason: The pipe is never empty.*Mind the gap.*Not checked: Fatigue.*No standard was read.*"
        r"Supplementary checks that are not met added1 .* not met added2 .* accepted Checks of the source own0"
    )
    assert re.search(in_order.replace(" ", " ?"), first.replace("F atigue", "Fatigue"))


def test_the_terminal_and_the_web_page_say_the_same():
    sheet = sheet_of([0.5], [0.4, 1.2], [1])
    for text in (conclusion_text(sheet, Style.of(sheet)), shown_text(render_report(sheet, "html"), "html")):
        for part in ("Toetsen van de bron", "Aanvullende toetsen", "Reden: The pipe is never empty", "Mind the gap"):
            assert part in text
        assert "Niet getoetst: Vermoeiing" in text
        assert "Voorbehoud: No standard was read." in text


@calculation
def safety(R=Q("30 kN"), F=Q("10 kN"), gamma=1.7):
    n = R / F
    R_d = R / gamma
    check(gamma <= n, "factor")
    check(Q("5 kN") <= R_d, "least")
    check(F <= R_d, "load")


def test_the_limit_follows_the_value():
    page = render_report(safety.sheet(), "html", language="en")
    table = page.decode().partition('<table class="checks"')[2].partition("</table>")[0]
    comparisons = [re.sub(r"<[^>]*>| ", "", maths) for maths in re.findall("<math>.*?</math>", table)]
    assert comparisons == ["3≥1.7", "17.65≥5kN", "10≤17.65kN"]


def test_repeated_inputs_stand_in_a_grid_that_loses_none():
    sheet = run_example("wiericke")
    page = render_report(sheet, "html", language="en").decode().partition("</main>")[0]
    steps = [value for group in sheet.inputs for row in group.rows for value in row.values if hasattr(value, "key")]
    assert sorted(re.findall(r'id="input-([^"]+)"', page)) == sorted(step.key for step in steps)
    classes = next(row for row in page.split("<tr") if 'id="input-pipe.classes.1.wall_thickness"' in row)
    assert all(f"pipe.classes.{place}.wall_thickness" in classes for place in (2, 3))


def test_a_flood_of_warnings_leaves_the_caveat_on_the_first_page():
    sheet = sheet_of([0.5])
    sheet.blocks += [Caution(text=Text(f"Warning {number}")) for number in range(60)]
    first = page_texts(render_report(sheet, engine="typst", language="en"))[0]
    assert all(part in first for part in ("Mind the gap", "Not checked", "No standard was read."))


def test_a_long_list_of_checks_leaves_its_failures_and_its_highest_in_the_conclusion():
    sheet = run_example("slip-road", {"sections.s2.groundwater_depth": "-20 m"})
    pages = page_texts(render_report(sheet, "pdf", language="en", engine="typst"))
    first, rest = pages[0], " ".join(pages[1:])
    assert "Implosion, section s2" in first and "Axial stress in pulling, part B" in first
    assert "pulling, part C1" not in first and "pulling, part C1" in rest.rpartition("All checks")[2]
    assert "All checks" not in render_report(sheet, "html", language="en").decode()


def test_a_check_without_a_description_goes_by_its_own_key_or_its_symbols(tmp_path):
    body = """
        sigma = F / A
        check(sigma <= f)
        check(F / A / 2 <= f)
        check(sigma <= 2 * f, "net_section")
    """
    sheet = run_lines(tmp_path, body, 'F=Q("10 kN"), A=Q("100 mm2"), f=Q("235 MPa")')
    titles = {key: check_title(check).plain("nl") for key, check in sheet.checks.items()}
    assert titles == {"sigma": "σ", "check": "Formule met F, A", "net_section": "net_section"}


def test_a_check_without_a_description_goes_by_the_symbol_that_its_line_prints(tmp_path):
    body = """
        u = np.array([1, 2]) * a
        check(u[0] <= limit)
        check(u[1] <= limit)
        M = 3 * a
        M_2 = 4 * a
        check(M <= 9 * limit)
        check(M >= limit)
        with scope("span"):
            check(u[1] <= 2 * limit)
    """
    sheet = run_lines(tmp_path, body, 'a=Q("4 mm"), limit=Q("5 mm")')
    titles = {key: check_title(check).plain() for key, check in sheet.checks.items()}
    assert titles == {"u_0": "u_1", "u_1": "u_2", "M": "M", "M_2": "M", "span.u_1": "span: u_2"}
    assert "Highest utilisation: 1.60 (u_2)" in conclusion_text(sheet, Style("en", "si"))


def test_only_a_report_with_sections_has_a_heading_for_them(tmp_path):
    plain = run_lines(tmp_path, "check(a <= 2 * a)", "a=1.0")
    assert "§" not in shown_text(render_report(plain, "html"), "html")
    assert "§" in shown_text(render_report(run_example("plank"), "html"), "html")
