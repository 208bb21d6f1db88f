/* A file's name is the only text of a user's that a figure shows. */
#include <stdio.h>
#include <stdlib.h>

#include "tests/dynamics/fixtures.h"
#include "tests/plot/mock.h"

SHELL_SUITE(text);

#define SVG_TEXT "python3 \"$SRCDIR/tests/plot/svg_text.py\" "

/* Draws a file of that name beside another, and parses the figure as XML. */
static void expect_shown(const char *name, const char *shown)
{
    char line[128];
    snprintf(line, sizeof line, "\n%s (ρ = 0.11)\n", shown);
    write_discrete(name, 2, "0.11");
    cr_assert_eq(setenv("NAME", name, 1), 0);
    shell_expect(0, line,
                 "hdcert plot c \"./$NAME\" -o \"./$NAME.svg\" && " SVG_TEXT "\"./$NAME.svg\"");
}

static void prepare(void)
{
    require_program("gnuplot");
    require_program("python3");
    write_discrete("c", 2, "0.1");
}

Test(text, markup_in_a_name_stays_text)
{
    prepare();
    const char *const names[] = {"a&#x.cert",       "a]]>b.cert",   "&#x41;&#65;&amp;&lt;&",
                                 "<b>x<!--<?y?>\"", "<![CDATA[]]>", "two  spaces 日本"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++)
        expect_shown(names[i], names[i]);
}

Test(text, syntax_of_gnuplot_or_the_shell_stays_text)
{
    prepare();
    const char *const names[] = {"`touch ran` $(touch ran)", "';!touch ran;'\";!touch ran",
                                 "a_b^c@d{e}~f\\n\\101%s", "\\U+221E @COLUMNHEAD0001@\\"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++)
        expect_shown(names[i], names[i]);
    shell_expect(0, "", "hdcert plot c -o '|touch ran.svg' && test -s '|touch ran.svg'");
    cr_expect_str_empty(shell("ls -d ran*").out);
}

Test(text, what_cannot_be_printed_becomes_a_question_mark)
{
    prepare();
    expect_shown("a\n!touch ran\nb\\", "a?!touch ran?b\\");
    expect_shown("<é&\xff\xed\xa0\x80", "<é&????");
    expect_shown("\1\2\3\t\x7f\u2028\uffff", "???????");
}

Test(text, a_long_name_is_cut_between_characters)
{
    prepare();
    expect_shown("xéééééééééééééééééééééééé", "xééééééééééééééééééé…");
}

/* U+FDD0 is reserved never to be a character, so no font has it. */
Test(text, a_png_shows_a_question_mark_just_where_the_fonts_have_no_glyph)
{
    prepare();
    require_program("fc-list");
    const char *const names[] = {"?", "\ufdd0", "é", "&"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        write_discrete(names[i], 2, "0.11");
        shell_expect(0, "", "hdcert plot c '%s' -o %zu.png", names[i], i);
    }
    shell_expect(0, "", "cmp 0.png 1.png");
    shell_expect(1, "differ", "cmp 0.png 2.png");
    shell_expect(1, "differ", "cmp 0.png 3.png");
}

Test(text, only_svg_has_stand_ins_for_markup)
{
    mock_gnuplot_by_cat();
    write_discrete("<&>", 2, "0.1");
    shell_expect(0, "\"\\074\\046\\076", MOCK "hdcert plot '<&>' '<&>' --format png -o -");
    shell_expect(0, "\"\\074\\046\\076", MOCK "hdcert plot '<&>' '<&>' --format pdf -o -");
}
