#include "tests/dynamics/fixtures.h"

#include <stdio.h>

void write_discrete(const char *path, int dimension, const char *density)
{
    char text[256];
    snprintf(text, sizeof text,
             "hdcert-certificate 1\nclaim contraction\ndimension %d\ndensity %s\nrate 1e-6\n"
             "metric step 1\n4 1\nend\n",
             dimension, density);
    write_text(path, text);
}

void write_ceiling(const char *path)
{
    write_text(path, "hdcert-certificate 1\nclaim ceiling\ndimension 2\ndensity 0.2\n"
                     "minorant linear 3\n0 0\n1 0.4\n2 0.6\nend\n");
}

void write_grid_limit(const char *path)
{
    write_text(path, "hdcert-certificate 1\nclaim grid-limit\ndimension 2\ndensity 0.15\n"
                     "rate 1e-6\nmultipliers 2\n2 1\n4 0.6\nend\n");
}

void require_program(const char *name)
{
    if (shell("command -v %s", name).status != 0)
        cr_skip_test("%s is not installed", name);
}
