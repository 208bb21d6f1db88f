/* From an inequality to a finding. */
#ifndef VERIFY_DECIDE_H
#define VERIFY_DECIDE_H

#include "figure.h"
#include "volumes.h"

typedef enum {
    UNCHECKED, /* zero, so that a check that was never made proves nothing */
    HOLDS,
    FAILS,
    TOO_CLOSE, /* the precision limit */
    TOO_WIDE,  /* a piece of a linear metric must be halved */
    TOO_DEEP,  /* the depth limit */
    TOO_LONG,  /* the work limit */
    NO_K,      /* k <= 0, so the claim is not defined */
    NOT_ASKED  /* the file does not meet a demand of the command line */
} outcome;

/* Piece `index` of the 2^depth equal pieces of a cell. */
typedef struct {
    size_t cell;
    unsigned long depth, index;
} place;

/* The inequalities of `gap` and `overlap`, which have no cells. */
typedef enum {
    NO_TOPIC,
    DIP_AT_FREQUENCY, /* -Phi(w0) is small enough, as it must be */
    DESCENT,          /* Psi > 0 on the way to w0 */
    ALL_DIPS,         /* Lemma S1's bound on m is small enough */
    OCCUPANCY_AT_POINT,
    TANGENT,
    POSITIVE_K,
    POSITIVE_THETA
} topic;

/* The outcome alone decides. The other fields tell the report what happened, and where. */
typedef struct {
    outcome outcome;
    topic topic;
    rounded_figure margin; /* HOLDS: a lower bound. FAILS: an upper bound */
    place where;           /* cell 0 if it concerns no cell */
    size_t parts;          /* the work that it took */
} finding;

/* One thread's arithmetic at 64, 128, ..., 4096 bits. Start with all but the dimension zero. */
enum { FIRST_BITS = 64, PRECISIONS = 7 };
typedef struct {
    unsigned long dimension;
    arithmetic *rung[PRECISIONS];
} ladder;

void clear_ladder(ladder *precisions);

/* An inequality encloses its margin: the greater side less the smaller. */
typedef void inequality(mpfi_ptr margin, const void *subject, arithmetic *in);
typedef enum { AT_LEAST_ZERO, ABOVE_ZERO } relation;

/* HOLDS, FAILS or TOO_CLOSE. The precision doubles until the interval tells. */
finding decide(inequality *enclose, const void *subject, relation wanted, ladder *precisions);

/* HOLDS or FAILS, for a rational margin. */
finding decide_exactly(mpq_srcptr margin, relation wanted);

/* Holds if both do, with the lesser margin. Otherwise it is the first that does not hold. */
finding both(finding first, finding second);

/* What `both` starts from: no inequality yet, so none that fails. */
finding nothing_to_check(void);

finding about(topic subject, finding found);

#endif
