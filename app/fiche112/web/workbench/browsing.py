"""See what a draft holds: the list of its parts, and each file with its flow chart."""

from unicodedata import normalize

from flask import render_template, request

from fiche112.web.access import Access, allow
from fiche112.web.workbench.area import bench, blueprint, file_shape, opened
from fiche112.workbench import outline
from fiche112.workbench.cases import chart_in
from fiche112.workbench.ledger import content_of


@blueprint.get("/<int:draft>/contents")
@allow(Access.DIRECTOR)
def contents() -> str:
    folders: dict[str, list[str]] = {name: [] for name in ("fiches", "scripts", "facts", "lexicon")}
    general: list[str] = []
    numbers = protocol.fiches if (protocol := bench().protocol) else ()
    for path in sorted(content_of(opened().files), key=lambda path: ("/" in path, path)):
        folder, _slash, name = path.partition("/")
        # A fiche's own lexicon is reached from its page.
        if bench().shape(path) and not (folder == "lexicon" and name.rpartition(".")[0] in numbers):
            folders.get(folder, general).append(path)
    folders["scripts"].sort(key=lambda path: normalize("NFD", bench().title(path)).casefold())
    return render_template("workbench/contents.html", folders=folders | {"general": general})


@blueprint.get("/<int:draft>/part")
@allow(Access.DIRECTOR)
def part() -> str:
    file, protocol = request.args.get("file", ""), opened().content.protocol
    shape = file_shape(file)
    numbers = chart_in(protocol, file)[0] if protocol else []
    return render_template(
        "workbench/part.html",
        file=file,
        shape=shape,
        fiche=protocol.fiches[numbers[0]] if protocol and numbers else None,
        basics=outline.basics(shape),
        sections=[each for each in shape.fields.values() if outline.has_own_form(each)],
    )
