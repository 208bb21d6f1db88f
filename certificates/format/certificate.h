/* A certificate in memory (docs/format.md). Holding one proves nothing. */
#ifndef CERTIFICATES_FORMAT_CERTIFICATE_H
#define CERTIFICATES_FORMAT_CERTIFICATE_H

#include "certificates/format/message.h"
#include "certificates/format/number.h"

/* What a kind of claim is, and how its witness is laid out, is not this folder's concern. */
typedef struct claim_kind claim_kind;

typedef enum { SHAPE_STEP, SHAPE_LINEAR } shape_kind;

enum { CERTIFICATE_MOST_CONSTANTS = 8 };

/* A witness is a table of `count` lines, or some constants, as its kind of claim says. */
typedef struct {
    const claim_kind *claim;
    slong dimension;
    fmpq_t density;
    fmpq_t rate; /* 0 for a claim that has none */
    shape_kind shape;
    slong count;
    fmpq *lengths; /* the cells' right ends for steps, the nodes for linear shapes */
    fmpq *values;  /* the metric, the multipliers or the minorant */
    fmpq constants[CERTIFICATE_MOST_CONSTANTS];
} certificate;

/* Starts in the plane, with no claim and an empty table of steps. */
void certificate_init(certificate *cert);
void certificate_clear(certificate *cert);
void certificate_copy(certificate *copy, const certificate *cert);

/* Keeps the lines that fit; new ones are 0. */
void certificate_resize(certificate *cert, slong count);

slong certificate_cells(const certificate *cert);
int certificate_has_equal_cells(const certificate *cert);

/* k = (1 - 2^D density - rate) / (2^D density). */
void certificate_k(fmpq_t k, const certificate *cert);
int certificate_k_is_positive(const certificate *cert);

/* The same in a double, for guesses and pictures. */
double certificate_estimate_k(const certificate *cert);

/* The inverse of certificate_k, for k >= 0 and the stated rate, rounded to 11 digits. */
void certificate_set_density(certificate *cert, const fmpq_t k, rounding direction);

const char *shape_name(shape_kind shape);

#endif
