"""The commands that keep users' tables: catalog import, list and remove."""

from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from advisor.interfaces.cli.options import PlainFormatOption
from advisor.interfaces.cli.output import PlainFormat, print_json
from advisor.model.errors import InputError
from advisor.render.plain import printable

if TYPE_CHECKING:
    from advisor.catalog.user_tables import UserTable

_SKIPPED_ROWS_SHOWN = 50

app = typer.Typer(help="Import, list and remove your own tables of parts.", no_args_is_help=True, rich_markup_mode=None)

Columns = Annotated[
    list[str] | None,
    typer.Option(
        "--column", metavar="FIELD=HEADING", help="A field's column, by heading or number, or none. Repeatable."
    ),
]
Units = Annotated[
    list[str] | None,
    typer.Option("--unit", metavar="[FIELD=]UNIT", help="A column's unit, such as C=kgf, or in. Repeatable."),
]


@app.command("import")
def import_table(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="A CSV, TSV, XLSX, XLS or ODS file.")],
    columns: Columns = None,
    units: Units = None,
    type_name: Annotated[str | None, typer.Option("--type", metavar="TYPE", help="For rows of unknown type.")] = None,
    maker: Annotated[str | None, typer.Option(metavar="NAME", help="For rows that state none.")] = None,
    sheet: Annotated[str | None, typer.Option(metavar="NAME", help="Read this sheet alone.")] = None,
    name: Annotated[str | None, typer.Option("--name", metavar="NAME", help="The name to keep it under.")] = None,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Show the reading, and keep nothing.")] = False,
    how: PlainFormatOption = PlainFormat.TEXT,
) -> None:
    """Show how a table is read, and keep it for every later command."""
    from advisor.catalog.user_tables import fields, store
    from advisor.catalog.user_tables.reader import read_table

    type_id = fields.parse_type(type_name) if type_name else None
    choices = fields.Choices(
        fields.parse_columns(columns or ()), fields.parse_units(units or ()), type_id, maker, sheet, name
    )
    table = read_table(file, choices)
    earlier = store.find(table.name)
    path = None if dry_run else store.keep(table)
    if how is PlainFormat.JSON:
        mapping = [{"field": key, "column": heading, "unit": unit} for key, heading, unit in table.mapping]
        print_json(_entry(table, path) | {"mapping": mapping, "reading": table.reading, "skipped": table.skipped})
        return
    from advisor.render.terminal_layout import print_blocks, section, text

    skipped = list(table.skipped[:_SKIPPED_ROWS_SHOWN])
    if more := len(table.skipped) - len(skipped):
        skipped.append(f"and {more} more; --format json lists them all")
    kept = f"Kept as {table.name}{', in place of the earlier table of that name' if earlier else ''}: {path}"
    print_blocks(
        [
            text(f"{table.file}: {_contents(table)}", "bold"),
            *section("Columns", ([fields.described(key), heading, unit] for key, heading, unit in table.mapping)),
            *section("Reading", ([line] for line in table.reading)),
            *section("Left out", ([line] for line in skipped)),
        ]
    )
    print(printable(f"\n{kept if path else 'Nothing is kept.'}"), flush=True)


@app.command("list")
def list_tables(how: PlainFormatOption = PlainFormat.TEXT) -> None:
    """List the imported tables."""
    from advisor.catalog.user_tables import store

    entries, lines = [], []
    for path in store.files():
        try:
            table = store.read(path)
        except InputError as error:
            entries.append({"name": path.stem, "path": str(path), "error": str(error)})
            lines.append(f"{path.stem}: {error}")
        else:
            entries.append(_entry(table, path))
            lines.append(f"{table.name}: {_contents(table)}, from {table.file}")
            lines += filter(None, [table.damage])
    if how is PlainFormat.JSON:
        print_json({"catalogs": entries})
    else:
        print(printable("\n".join(lines) or "No table is imported; `catalog import FILE` keeps one."), flush=True)


@app.command("remove")
def remove_table(
    name: Annotated[str, typer.Argument(metavar="NAME", help="As `catalog list` shows it.")],
    how: PlainFormatOption = PlainFormat.TEXT,
) -> None:
    """Forget an imported table. The file that it came from is not touched."""
    from advisor.catalog.user_tables import store

    store.remove(name)
    if how is PlainFormat.JSON:
        print_json({"removed": name})
    else:
        print(printable(f"Removed {name}."), flush=True)


def _entry(table: "UserTable", path: Path | None) -> dict[str, Any]:
    return {"name": table.name, "file": table.file, "parts": len(table.parts), "path": str(path) if path else None}


def _contents(table: "UserTable") -> str:
    types = ", ".join(f"{count} {type_id}" for type_id, count in Counter(p.type for p in table.parts).most_common())
    return f"{len(table.parts)} part{'s' * (len(table.parts) != 1)} ({types})"
