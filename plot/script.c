#include "plot/script.h"

#include <stdarg.h>

#include "certificates/format/utf8.h"

const char *plot_colour(int index)
{
    static const char *const colours[] = {PLOT_BLUE,   PLOT_RED,    PLOT_GREEN, "'#cc79a7'",
                                          PLOT_ORANGE, "'#56b4e9'", "'#000000'"};
    return colours[(size_t)index % (sizeof colours / sizeof *colours)];
}

void plot_print(const plot_script *script, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vfprintf(script->stream, format, arguments);
    va_end(arguments);
}

/* The terminals have units of their own; these settings make the three look alike. */
void plot_page(const plot_script *script, double width, double height)
{
    plot_print(script, "set encoding utf8\n");
    if (script->format == PLOT_SVG)
        plot_print(script, "set terminal svg size %.0f,%.0f font 'sans-serif,13'", 100 * width,
                   100 * height);
    else if (script->format == PLOT_PNG)
        plot_print(script,
                   "set terminal pngcairo size %.0f,%.0f font 'sans-serif,10' fontscale 2.9 "
                   "linewidth 3 pointscale 3 dashlength 1",
                   300 * width, 300 * height);
    else
        plot_print(script,
                   "set terminal pdfcairo size %gin,%gin font 'sans-serif,10' fontscale 0.7 "
                   "linewidth 1.1 pointscale 0.75",
                   width, height);
    plot_print(
        script,
        " enhanced rounded background '#ffffff'\n"
        "set border 3 back\nset minussign\nset format '%%h'\n"
        "set tics nomirror out scale 0.6, 0.3\nset xtics offset 0, 0.2\nset xlabel offset 0, 0.4\n"
        "set grid back linetype 1 linecolor rgb '#e6e6e6' linewidth 0.7\n"
        "set key noenhanced Left reverse samplen 2.5 spacing 1.15\n");
}

/* The length of the printable character that starts here, or 0. XML and Cairo refuse the rest. */
static int printable_length(const unsigned char *text)
{
    long code = 0;
    const size_t length = utf8_decode(&code, text);
    const int control = code < 0x20 || (code >= 0x7f && code < 0xa0);
    return control || code == 0xfffe || code == 0xffff ? 0 : (int)length;
}

/* Every byte goes as an octal escape. gnuplot expands backquotes and macros before escapes, so
   none of the text is ever syntax. */
void plot_text(const plot_script *script, const char *text)
{
    const unsigned char *next = (const unsigned char *)text;
    plot_print(script, "\"");
    while (*next != '\0') {
        const int length = printable_length(next);
        for (int i = 0; i < length; i++)
            plot_print(script, "\\%03o", next[i]);
        if (length == 0)
            plot_print(script, "?");
        next += length > 0 ? length : 1;
    }
    plot_print(script, "\"");
}

void plot_title(const plot_script *script, const char *text)
{
    plot_print(script, "set title ");
    plot_text(script, text);
    plot_print(script, " noenhanced offset 0, -0.4\n");
}
