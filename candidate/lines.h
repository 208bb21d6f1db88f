/* From bytes in any usual encoding to lines of plain UTF-8, within the limits on size. */
#ifndef CANDIDATE_LINES_H
#define CANDIDATE_LINES_H

#include <stdio.h>

#include "certificates/format/limits.h"
#include "certificates/format/message.h"

/* A byte of a legacy code page takes two in UTF-8. */
enum { CANDIDATE_LINE_SIZE = 2 * LIMIT_LINE_BYTES + 1 };

typedef struct {
    FILE *stream;
    unsigned char block[CANDIDATE_LINE_SIZE];
    size_t next, filled;
    long bytes;
    int unit_bytes; /* 1, 2 for UTF-16, 4 for UTF-32; 0 until the first block is read */
    int big_endian;
    int after_return;
    long number; /* of the line in `text` */
    char text[CANDIDATE_LINE_SIZE];
} candidate_lines;

void candidate_lines_init(candidate_lines *in, FILE *stream);

/* Returns 1 for a line, 0 at the end of the file, or -1 with the cause. In the line, typographic
   spaces, dashes and quotes are their ASCII forms, and the tab is the only control character. */
int candidate_lines_next(candidate_lines *in, message *cause);

#endif
