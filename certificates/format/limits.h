/* The limits that docs/format.md states, for certificates, candidates and options alike. */
#ifndef CERTIFICATES_FORMAT_LIMITS_H
#define CERTIFICATES_FORMAT_LIMITS_H

enum {
    LIMIT_CELLS = 65536,
    LIMIT_LINE_BYTES = 4096,
    LIMIT_DIGITS = 1000,
    LIMIT_EXPONENT = 1000,
    LIMIT_FILE_BYTES = 67108864,
    LIMIT_FREQUENCY = 100,
    LIMIT_LOWEST_DIMENSION = 2,
    LIMIT_HIGHEST_DIMENSION = 24
};

#endif
