#include <errno.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "certificates/format/whole_file.h"
#include "cli/cli.h"

static whole_file output;
static int output_is_stdout;

/* While the temporary's name is being chosen, a signal waits here. */
static volatile sig_atomic_t opening, waiting_signal;

int cli_is_standard(const char *path)
{
    return path != NULL && strcmp(path, "-") == 0;
}

const char *cli_input_name(const char *path)
{
    return cli_is_standard(path) ? "standard input" : path;
}

FILE *cli_input_open(const char *path)
{
    FILE *stream = cli_is_standard(path) ? stdin : fopen(path, "rb");
    if (stream == NULL)
        cli_fail("%s: cannot read: %s", path, strerror(errno));
    return stream;
}

void cli_input_close(FILE *stream)
{
    if (stream != stdin)
        fclose(stream);
}

void cli_read_certificate(certificate *cert, const char *path)
{
    message error;
    FILE *stream = cli_input_open(path);
    if (certificate_read(cert, stream, cli_input_name(path), &error) != 0)
        cli_fail("%s", error.text);
    cli_input_close(stream);
}

void cli_output_drop(void)
{
    if (output.temporary[0] != '\0')
        unlink(output.temporary);
}

static void on_signal(int number)
{
    if (opening) {
        waiting_signal = number;
        return;
    }
    cli_output_drop();
    signal(number, SIG_DFL);
    raise(number);
}

void cli_catch_signals(void)
{
    static const int fatal[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXCPU};
    struct sigaction action = {.sa_handler = on_signal}, before;
    sigemptyset(&action.sa_mask);
    for (size_t i = 0; i < sizeof fatal / sizeof fatal[0]; i++)
        if (sigaction(fatal[i], NULL, &before) == 0 && before.sa_handler != SIG_IGN)
            sigaction(fatal[i], &action, NULL);
    /* These two become write errors, which are reported. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
}

FILE *cli_output_open(const char *path)
{
    output_is_stdout = cli_is_standard(path);
    if (output_is_stdout)
        return stdout;
    message error;
    opening = 1;
    const int status = whole_file_open(&output, path, &error);
    opening = 0;
    if (waiting_signal != 0)
        on_signal(waiting_signal);
    if (status != 0)
        cli_fail("%s", error.text);
    return output.stream;
}

void cli_flush_stdout(void)
{
    if (fflush(stdout) != 0 || ferror(stdout))
        cli_fail("standard output: cannot write: %s", strerror(errno ? errno : EIO));
}

void cli_output_close(void)
{
    message error;
    if (output_is_stdout)
        cli_flush_stdout();
    else if (whole_file_commit(&output, &error) != 0)
        cli_fail("%s", error.text);
}

void cli_output_probe(const char *path)
{
    struct stat existing;
    /* Opening a named pipe and closing it again would end its reader's input. */
    if (path == NULL || (stat(path, &existing) == 0 && S_ISFIFO(existing.st_mode)))
        return;
    cli_output_open(path);
    whole_file_abandon(&output);
}

void cli_protect_inputs(const cli_arguments *arguments, const char *path)
{
    struct stat target, input;
    if (path == NULL || cli_is_standard(path) || stat(path, &target) != 0 ||
        !S_ISREG(target.st_mode))
        return;
    for (int i = 0; i < arguments->file_count; i++)
        if (stat(arguments->files[i], &input) == 0 && input.st_dev == target.st_dev &&
            input.st_ino == target.st_ino)
            cli_fail("%s: the output would overwrite the input", path);
}
