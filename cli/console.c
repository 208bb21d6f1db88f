#include <stdarg.h>
#include <unistd.h>

#include "cli/cli.h"

static int json_wanted, results_are_on_stderr;

void cli_console_setup(int json, int results_to_stderr)
{
    json_wanted = json;
    results_are_on_stderr = results_to_stderr;
}

FILE *cli_results(void)
{
    return results_are_on_stderr ? stderr : stdout;
}

int cli_wants_json(void)
{
    return json_wanted;
}

void cli_print_text(FILE *stream, const char *text)
{
    for (const unsigned char *next = (const unsigned char *)text; *next != '\0'; next++)
        fputc(*next < ' ' || *next == 0x7F ? '?' : *next, stream);
}

static message say(const char *format, va_list arguments)
{
    message said;
    vsnprintf(said.text, sizeof said.text, format, arguments);
    cli_clear_progress();
    fputs("hdcert: ", stderr);
    cli_print_text(stderr, said.text);
    fputc('\n', stderr);
    return said;
}

void cli_note(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    say(format, arguments);
    va_end(arguments);
}

void cli_fail(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const message said = say(format, arguments);
    va_end(arguments);
    cli_output_drop();
    if (json_wanted) {
        json_begin();
        json_boolean("verified", 0);
        json_string("status", "error");
        json_string("error", said.text);
        json_end();
    }
    fflush(cli_results());
    _exit(EXIT_TROUBLE);
}
