"""The loader's and the checks' causes as sentences that can be shown in any interface language."""

import re

from fiche112.accounts.model import N_

UNKNOWN_NAME = N_("'%(fact)s' does not exist in this set.")
UNLISTED = N_("The set cannot be loaded with this (%(cause)s).")

# The first pattern that fits counts. A form shows `key`, `lang` and `fact` by their labels.
_CAUSES = {
    # Files
    r"file is empty": N_("The file is empty."),
    r"file is missing": N_("This file is missing."),
    r"file is larger .*": N_("The file is too large."),
    r"a set has at most (?P<limit>\d+) files": N_("A set has at most %(limit)s files."),
    r"unknown file.*": N_("A set has no file in this place."),
    r"not valid UTF-8.*": N_("The text is damaged or cut off here. Save it as UTF-8."),
    r"not valid YAML: (?P<cause>.*)": N_(
        "This is not valid YAML. Look at indentation, quotes and brackets (%(cause)s)."
    ),
    r"more than one YAML document.*": N_("A second document begins here. Remove the line “---”."),
    r"YAML aliases.*|a key must be plain text": N_(
        "Put a text that begins with * or a bracket between quotes."
    ),
    r"(\w+: condition is )?(nested|terms nest) more than (?P<limit>\d+) .*": N_(
        "This is nested more than %(limit)s levels deep."
    ),
    r"'(?P<name>.*)' should be '(?P<meant>[^']*)'.*": N_(
        "'%(name)s' has lost its zeros. Write '%(meant)s', between quotes."
    ),
    # Fields
    r"(\w+: )?unknown key '(?P<name>.*)'.*": N_("'%(name)s' is not a field that belongs here."),
    r"missing key '(?P<key>.*)'": N_("“%(key)s” has to be filled in."),
    r"(?P<key>\w+): (unknown \w+ ''|\w+ should have at least .*)": N_(
        "“%(key)s” has to be filled in."
    ),
    r"(?P<key>\w+): \w+ should have at most .*": N_("“%(key)s” is too long."),
    r"(?P<key>\w+): missing translation '(?P<lang>.*)'": N_("“%(key)s” is empty in %(lang)s."),
    r"\w+: unknown language '(?P<name>.*)'.*": N_(
        "'%(name)s' is no language of the set. Put a text with a comma between quotes."
    ),
    r".*'(?P<name>.*)' is not a number": N_("“%(name)s” is not a number."),
    r"(?P<key>\w+): Input should be a (valid|finite) (integer|number).*": N_(
        "“%(key)s” needs a number."
    ),
    r"(?P<key>\w+): Input should be less .* (?P<most>\S+)": N_("“%(key)s” is at most %(most)s."),
    r"(?P<key>\w+): Input should be greater .*": N_("“%(key)s” is too low."),
    r"(?P<key>\w+): Input should be (?P<options>'.*')": N_(
        "“%(key)s” must be one of: %(options)s."
    ),
    r"\w+: '(?P<key>.*)' must be one of (?P<options>[^\"]*)": N_(
        "“%(key)s” must be one of: %(options)s."
    ),
    r"\w+: (Input should be a valid date|Datetimes provided).*": N_(
        "Write the date as year-month-day: 2026-01-31."
    ),
    r"(?P<key>\w+): Input should be a valid boolean.*": N_("“%(key)s” needs yes or no."),
    r"(?P<key>\w+): (Input should be a valid (tuple|list).*|'\w+' needs a list of .*)": N_(
        "“%(key)s” needs a list."
    ),
    r"(?P<key>\w+): (Input should be a valid string.*|write (the forms|one example) .*)": N_(
        "“%(key)s” needs one plain text."
    ),
    r"(?P<key>\w+): Input should be a (valid )?dictionary.*": N_(
        "“%(key)s” needs fields, each written as “name: value”."
    ),
    r"id: String should match .*": N_(
        "A number or name has only letters, digits, dots and dashes."
    ),
    r".*'(?P<name>.*)' must be lower-case .*": N_(
        "“%(name)s” may only have lower-case letters, digits and underscores."
    ),
    r".*'(?P<name>.*)' cannot contain any of (?P<signs>.*)": N_(
        "“%(name)s” cannot contain any of these signs: %(signs)s"
    ),
    # Names
    r"repeated key '(?P<name>.*)'": N_("'%(name)s' is there twice."),
    r"repeated rule id '(?P<name>.*)'": N_("The name %(name)s is already in use."),
    r"\w+ '(?P<name>.*)' is already defined.*": N_("The name %(name)s is already in use."),
    r"a level's code is repeated": N_("Two levels have the same code."),
    r"the set has no fiches": N_("A set needs at least one fiche."),
    r"'(?P<name>.*)' belongs to (?P<file>.*);.*": N_(
        "'%(name)s' belongs to another fiche (%(file)s)."
    ),
    r"unknown value (?P<fact>.*) in a message": UNKNOWN_NAME,
    r"(\w+: )?unknown [\w ]+ '(?P<fact>.*)'": UNKNOWN_NAME,
    # Conditions and rules
    r".*cannot read the condition '(?P<fact>\w+) [<>]=? ?'": N_("Give a number for “%(fact)s”."),
    r".*cannot read the .*?'(?P<name>.*)'": N_("The condition cannot be read at '%(name)s'."),
    r".*a condition is a line of text.*": N_(
        "A condition is one line, or one group: all, any, not, unless or given."
    ),
    r"'(?P<fact>\w+)' is a choice, but .*": N_("Choose at least one answer for “%(fact)s”."),
    r"'(?P<fact>\w+)' is a \w+, but .*": N_("“%(fact)s” is still used as another kind of answer."),
    r"'(?P<fact>\w+)' has no option '(?P<name>.*)'": N_(
        "The answer “%(name)s” is used here, but “%(fact)s” does not have it."
    ),
    r".*(round in a circle|in terms of itself).*": N_("This refers back to itself."),
    r".*rule \S+ needs 'when' or 'role'": N_("A rule needs a condition."),
    r".*rule \S+ (needs a level|has a role).*": N_(
        "A rule needs a level, an action or a fiche to open."
    ),
    r"rule \S+ needs a criterion": N_("Describe the rule in words, under “Criterion”."),
    r"a chart has at most one each .*": N_(
        "A chart has each special row once, and such a row has no condition."
    ),
    r"an addition has no role": N_("A rule beside the chart cannot be a special row."),
    r"general.yaml does not define 'vital'": N_(
        "The general rules do not say when the vital row holds."
    ),
    # Facts and answers
    r".*a choice, and only a choice.*": N_("A choice, and only a choice, has two or more answers."),
    r".*is always possible and cannot be an option": N_(
        "“Unknown” is always possible, so it cannot be one of the answers."
    ),
    r".*a number needs a min below its max": N_("The lowest value must be below the highest."),
    r".*needs 'usual'.*": N_("A number or a choice needs a usual answer for test cases."),
    r"a number falls back on a choice|each of its options needs a range": N_(
        "An unknown number can only fall back on a choice whose answers each have a range."
    ),
    r".*must be an? (whole )?number from (?P<low>\S+) to (?P<high>\S+) .*": N_(
        "The answer must be a possible value from %(low)s to %(high)s."
    ),
    r".*must be one of (?P<name>.*) or \"unknown\"": N_("The answer must be one of: %(name)s."),
    r".*must be true, false .*": N_("The answer must be yes, no or unknown."),
    # Working aids
    r".*row '(?P<name>.*)' has \d+ cells, not (?P<count>\d+)": N_(
        "Row “%(name)s” needs a cell for each column (%(count)s)."
    ),
    r"row '(?P<name>.*)' is no .*": N_(
        "Row “%(name)s” is not a level or an answer that can choose a row of this table."
    ),
    r".*a table (has 'by' or|is looked up by) .*": N_(
        "A table's row is chosen either by a choice or by the level."
    ),
    r".*a part has either .*": N_("A piece has either a wording or pieces of its own."),
    r"a brace in this message .*": N_("A brace { } in this message has no partner."),
    # Lexicon
    r".*brackets are unbalanced or nested in '(?P<name>.*)'": N_(
        "The brackets in “%(name)s” do not match."
    ),
    r".*'(?P<name>.*)' has over (?P<limit>\d+) variants": N_(
        "“%(name)s” has more than %(limit)s variants."
    ),
    r".*?'(?P<name>.*)' is not a valid pattern.*": N_("“%(name)s” is not a valid pattern."),
    r"a concept with a reading .*": N_("A meaning with a reading needs a number range."),
    r"examples belong in .*": N_("Example sentences belong in the lexicon of a fiche."),
    r"(another file already has .*|language) '(?P<lang>\w+)'.*": N_(
        "Another file already has this for %(lang)s."
    ),
    # Test cases
    r"case fails: rule (?P<rule>\S+) does not hold.*": N_(
        "Rule %(rule)s does not hold in this test case, but should."
    ),
    r"case fails: rule (?P<rule>\S+) still holds.*": N_(
        "Rule %(rule)s still holds in this variation, but should not."
    ),
    r"case fails: expected (?P<expected>.*), got (?P<got>.*?)( by rule .*)?": N_(
        "The test case expects %(expected)s, but gets %(got)s."
    ),
    r"rule (?P<rule>\S+) has no test case": N_("Rule %(rule)s has no test case."),
    r"rule (?P<rule>\S+) is unreachable: .*": N_("No answers can make rule %(rule)s hold."),
    r"rule (?P<rule>\S+) is unreachable or untested.*": N_(
        "Rule %(rule)s decides none of its test cases: another rule always wins."
    ),
    r"rule (?P<rule>\S+) needs a case with (?P<fact>\w+): (?P<inside>\S+) .*: (?P<outside>\S+)": N_(
        "Rule %(rule)s needs a test case with “%(fact)s” at %(inside)s, varied to %(outside)s."
    ),
}


def recognise(cause: str) -> tuple[str, dict[str, str]]:
    """A key of the catalogues and its values. A cause that is not listed is quoted in English."""
    for pattern, message in _CAUSES.items():
        if match := re.fullmatch(pattern, cause, re.DOTALL):
            values = match.groupdict()
            if "options" in values:
                values["options"] = values["options"].replace("' or '", ", ").replace("'", "")
            return message, values
    return UNLISTED, {"cause": cause}
