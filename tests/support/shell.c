#include "tests/support/shell.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

enum { COMMAND_SIZE = 8192 };

static char scratch[4096];
static char **kept;
static size_t kept_count;

static const char *keep(char *text)
{
    char **grown = realloc(kept, (kept_count + 1) * sizeof *kept);
    if (grown == NULL || text == NULL)
        abort();
    kept = grown;
    return kept[kept_count++] = text;
}

void scratch_enter(void)
{
    const char *parent = getenv("TMPDIR");
    cr_assert_not_null(getenv("SRCDIR"), "run the tests through make check");
    snprintf(scratch, sizeof scratch, "%s/hdcert-test-XXXXXX", parent ? parent : "/tmp");
    cr_assert_not_null(mkdtemp(scratch));
    cr_assert_eq(chdir(scratch), 0);
    cr_assert_eq(setenv("SCRATCH", scratch, 1), 0);
}

void scratch_leave(void)
{
    cr_expect_eq(system("chmod -R u+rwX \"$SCRATCH\" && rm -rf \"$SCRATCH\""), 0);
    while (kept_count > 0)
        free(kept[--kept_count]);
    free(kept);
    kept = NULL;
}

void write_text(const char *path, const char *text)
{
    FILE *file = fopen(path, "wb");
    cr_assert_not_null(file, "cannot write %s", path);
    fputs(text, file);
    cr_assert_eq(fclose(file), 0);
}

const char *read_text(const char *path)
{
    FILE *file = fopen(path, "rb");
    cr_assert_not_null(file, "cannot read %s", path);
    fseek(file, 0, SEEK_END);
    const size_t size = (size_t)ftell(file);
    rewind(file);
    char *text = calloc(size + 1, 1);
    keep(text);
    cr_assert_eq(fread(text, 1, size, file), size);
    fclose(file);
    return text;
}

static shell_result run(const char *format, va_list arguments)
{
    char command[COMMAND_SIZE];
    char line[COMMAND_SIZE + 64];
    cr_assert_lt(vsnprintf(command, sizeof command, format, arguments), COMMAND_SIZE);
    snprintf(line, sizeof line, "(%s\n) </dev/null >.stdout 2>.stderr", command);
    const int status = system(line);
    shell_result result = {.command = keep(strdup(command))};
    result.status = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
    result.out = read_text(".stdout");
    result.err = read_text(".stderr");
    return result;
}

shell_result shell(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const shell_result result = run(format, arguments);
    va_end(arguments);
    return result;
}

shell_result shell_expect(int status, const char *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const shell_result result = run(format, arguments);
    va_end(arguments);
    cr_assert(result.status == status && (strstr(result.out, text) || strstr(result.err, text)),
              "%s\nexpected exit %d and \"%s\", got exit %d\n%.1500s%.1500s", result.command,
              status, text, result.status, result.out, result.err);
    return result;
}

double number_after(const char *text, const char *label)
{
    const char *start = strstr(text, label);
    cr_assert_not_null(start, "no \"%s\" in %.1500s", label, text);
    start += strlen(label);
    char *end = NULL;
    const double value = strtod(start, &end);
    cr_assert_neq(end, start, "no number after \"%s\" in %.1500s", label, text);
    return value;
}
