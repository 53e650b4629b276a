import string

import pytest
import translations


def fields(text):
    return sorted((name, form) for _, name, form, _ in string.Formatter().parse(text) if name)


@pytest.mark.parametrize("path", list(translations.FOLDER.glob("*.ts")), ids=lambda path: path.stem)
def test_a_language_is_whole_and_compiled(path):
    """If not, run scripts/translations.py and fill in what is unfinished."""
    known = translations.read_ts(path)
    assert list(known) == translations.source_texts()
    assert [text for text, said in known.items() if not said or fields(said) != fields(text)] == []
    assert path.with_suffix(".qm").read_bytes() == translations.as_qm(known)
