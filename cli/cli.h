/* What the commands of `hdcert` share: arguments, failures, results and output files. */
#ifndef CLI_CLI_H
#define CLI_CLI_H

#include "certify/finding.h"
#include "certify/request.h"

enum { EXIT_DONE = 0, EXIT_NOT_PROVED = 1, EXIT_TROUBLE = 2 };

/* ---- arguments.c ---- */

typedef struct {
    const char *name;     /* without the dashes; "output" is also -o */
    const char *argument; /* as help shows it; NULL for a flag */
    const char *help;
} cli_option;

enum { CLI_MOST_OPTIONS = 16 };

typedef struct cli_arguments cli_arguments;

/* Every command also takes --json, --jobs and --help. */
typedef struct {
    const char *name;
    const char *operands; /* as help shows them: "CERTIFICATE..." */
    const char *summary;  /* one line, without a full stop */
    const char *examples; /* lines indented by two spaces */
    int fewest_files;
    int most_files;
    cli_option options[CLI_MOST_OPTIONS];
    int (*run)(const cli_arguments *arguments); /* returns the exit code */
} cli_command;

struct cli_arguments {
    const cli_command *command;
    const char *values[CLI_MOST_OPTIONS];
    int file_count;
    char **files;
};

extern const cli_command cli_prove, cli_check, cli_refute, cli_table, cli_export, cli_plot,
    cli_sample, cli_couple;

/* Returns 0 if it has printed the command's help, and there is nothing to run. */
int cli_parse(cli_arguments *arguments, const cli_command *command, int argc, char **argv);

void cli_print_help(const cli_command *command);

/* The option's text: NULL if it is absent, "" for a flag that is present. */
const char *cli_value(const cli_arguments *arguments, const char *name);

/* These fail on a bad value. cli_positive returns 0, and leaves `value`, if it is absent. */
int cli_positive(fmpq_t value, const cli_arguments *arguments, const char *name);
slong cli_count(const cli_arguments *arguments, const char *name, slong lowest, slong highest,
                slong absent);
slong cli_count_in(const char *text, const char *name, slong lowest, slong highest);

/* From --density, --rate, --cells, --metric and --dimension. */
void cli_request(parsed_request *parsed, const cli_arguments *arguments, int refuting);

/* ---- exits.c ---- */

/* Makes a lack of memory or threads exit 2. */
void cli_guard_exits(void);

/* The code for main to return: `code`, unless the results could not be written. */
int cli_finish(int code);

/* ---- console.c ---- */

void cli_console_setup(int json, int results_to_stderr);

/* Prints "hdcert: ..." on standard error, drops any unfinished file, and exits 2. */
_Noreturn void cli_fail(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Prints "hdcert: ..." on standard error. */
void cli_note(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Prints users' text with its control characters as '?', so that it cannot forge a line. */
void cli_print_text(FILE *stream, const char *text);

/* Standard output, unless `-o -` has taken it: then standard error. */
FILE *cli_results(void);
int cli_wants_json(void);

/* ---- json.c: one object a line, on cli_results() ---- */

void json_begin(void);
void json_string(const char *key, const char *value);
void json_boolean(const char *key, int value);
void json_integer(const char *key, slong value);
void json_double(const char *key, double value);
void json_rational(const char *key, const fmpq_t value);
void json_claim(const certificate *cert, int verified); /* verified, claim, dimension, density */
void json_end(void);

/* ---- files.c: "-" is standard input or output, and every trouble ends in cli_fail ---- */

/* Whether `path`, which may be NULL, is "-". */
int cli_is_standard(const char *path);

FILE *cli_input_open(const char *path);
void cli_input_close(FILE *stream);
const char *cli_input_name(const char *path);
void cli_read_certificate(certificate *cert, const char *path);

/* Fails now, before any long work, if `path` cannot be written. NULL is fine. */
void cli_output_probe(const char *path);

/* Fails if `path`, which may be NULL, is one of the operands. cli_parse does this for -o. */
void cli_protect_inputs(const cli_arguments *arguments, const char *path);

/* One output at a time. It takes the place of the old file when it is closed, and not before. */
FILE *cli_output_open(const char *path);
void cli_output_close(void);
void cli_flush_stdout(void);

/* Removes the unfinished output, if any. Safe in a signal handler. */
void cli_output_drop(void);
void cli_catch_signals(void);

/* ---- report.c ---- */

/* Prints the verdict, as text or JSON, and returns its exit code. `source` may be NULL. */
int cli_report(const certificate *cert, const finding *found, const char *source);

/* The parts of cli_report, for a command that has more to say in the same JSON object. */
void cli_report_fields(const certificate *cert, const finding *found, const char *source);
void cli_report_text(const certificate *cert, const finding *found, const char *source);

/* If the claim is proved and -o was given, writes the certificate. */
void cli_save(const cli_arguments *arguments, const certificate *cert, const finding *found);

/* ---- progress_line.c ---- */

/* Shows certify/progress.h's stages on standard error, if that is a terminal, after 2 seconds. */
void cli_show_progress(void);
void cli_clear_progress(void);

#endif
