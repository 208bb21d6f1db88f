#include "plot/gnuplot.h"

#include <errno.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

/* The status of a child that could not start the program, where posix_spawnp does not say so. */
enum { STATUS_NOT_FOUND = 127 };

/* Returns 0 or an error number. The user's own start-up file is not read. */
static int spawn_and_wait(int *status, FILE *picture, FILE *script, FILE *complaints)
{
    char *const arguments[] = {"gnuplot", "--default-settings", NULL};
    posix_spawn_file_actions_t actions;
    int failure = posix_spawn_file_actions_init(&actions);
    if (failure != 0)
        return failure;
    FILE *const streams[] = {script, picture, complaints};
    for (int target = STDIN_FILENO; target <= STDERR_FILENO && failure == 0; target++)
        failure = posix_spawn_file_actions_adddup2(&actions, fileno(streams[target]), target);
    pid_t child = 0;
    if (failure == 0)
        failure = posix_spawnp(&child, arguments[0], &actions, NULL, arguments, environ);
    posix_spawn_file_actions_destroy(&actions);
    while (failure == 0 && waitpid(child, status, 0) < 0)
        if (errno != EINTR)
            failure = errno;
    return failure;
}

/* gnuplot echoes the offending line first and gives the reason last. */
static int complain(message *error, FILE *complaints)
{
    char line[512];
    message_set(error, "gnuplot failed to draw the figure");
    if (fseek(complaints, 0, SEEK_SET) != 0)
        return -1;
    while (fgets(line, sizeof line, complaints) != NULL) {
        line[strcspn(line, "\n")] = '\0';
        const char *text = line + strspn(line, " \t");
        if (*text != '\0')
            message_set(error, "gnuplot failed to draw the figure: %s", text);
    }
    return -1;
}

static int run(FILE *picture, FILE *script, FILE *complaints, message *error)
{
    int status = 0;
    if (fflush(script) != 0 || ferror(script) || fseek(script, 0, SEEK_SET) != 0)
        return message_set(error, "cannot write a temporary file: %s", strerror(errno));
    const int failure = spawn_and_wait(&status, picture, script, complaints);
    if (failure == ENOENT || (WIFEXITED(status) && WEXITSTATUS(status) == STATUS_NOT_FOUND))
        return message_set(error, "drawing needs gnuplot, which is not on the PATH: install it "
                                  "(on Debian and Ubuntu, the package gnuplot-nox)");
    if (failure != 0)
        return message_set(error, "cannot run gnuplot: %s", strerror(failure));
    if (status != 0 || fseek(picture, 0, SEEK_END) != 0 || ftell(picture) <= 0 ||
        fseek(picture, 0, SEEK_SET) != 0)
        return complain(error, complaints);
    return 0;
}

int gnuplot_run(FILE *picture, FILE *script, message *error)
{
    FILE *complaints = tmpfile();
    if (complaints == NULL)
        return message_set(error, "cannot make a temporary file: %s", strerror(errno));
    const int result = run(picture, script, complaints, error);
    fclose(complaints);
    return result;
}
